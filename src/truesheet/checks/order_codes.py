"""code.example: the examples of an order code must be valid."""

from truesheet.finding_codes.calculations import CODE_EXAMPLE
from truesheet.findings import Collector
from truesheet.resolve.catalog import Resolved
from truesheet.resolve.order_codes import read_code


def check_codes(resolved: Resolved, findings: Collector) -> None:
    for scheme in resolved.schemes.values():
        for example in scheme.code.examples:
            reading = read_code(scheme, example.text)
            if reading.status != "valid":
                reasons = [str(reason) for reason in reading.reasons]
                message = f"the example {example.text} is {reading.status}: {reasons[0]}"
                advice = "Correct the example, or the definition of the code."
                report = findings.add if reading.status == "invalid" else findings.warn
                report(CODE_EXAMPLE, message, example.location, advice, notes=tuple(reasons[1:]), found=example.text)
