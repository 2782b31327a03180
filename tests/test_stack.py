import sys

import pytest

from truesheet.stack import call_with_room


@pytest.mark.skipif(sys.platform != "linux", reason="it counts Linux's page faults")
def test_recursion_does_not_ask_the_system_for_memory_again_and_again():
    import resource

    def descend(depth):
        return depth and 1 + descend(depth - 1)

    before = resource.getrusage(resource.RUSAGE_THREAD).ru_minflt
    assert call_with_room(lambda: sum(descend(600) for _ in range(500))) == 300_000
    assert resource.getrusage(resource.RUSAGE_THREAD).ru_minflt - before < 200
