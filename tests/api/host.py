"""A program that calls the library, and prints by name which settings of its process changed, when, and to what.

Arguments: the project, the output folder, a scheduler's address.
"""

import decimal
import gc
import json
import locale
import logging
import os
import signal
import sys
import threading
import warnings
from pathlib import Path

# What these do when they are imported is their own affair.
import distributed  # noqa: F401
import loky  # noqa: F401
import mpmath
import numpy
import pikepdf  # noqa: F401
import ruamel.yaml  # noqa: F401
import weasyprint.draw
import ziamath
from ziamath.nodes.mnode import _node_classes

import truesheet

CONTEXT = decimal.getcontext()
LOGGERS = [logging.getLogger(name) for name in (None, "distributed", "weasyprint", "fontTools", "tornado")]


def read_settings():
    return {
        "collector": (gc.isenabled(), gc.get_threshold(), gc.get_freeze_count(), gc.get_debug(), len(gc.callbacks)),
        "environment": os.environ.copy(),
        "folder": Path.cwd(),
        "interpreter": (sys.getrecursionlimit(), sys.getswitchinterval(), list(sys.path), sys.excepthook),
        "streams": (sys.stdout, sys.stderr),
        "signals": [signal.getsignal(number) for number in (signal.SIGINT, signal.SIGTERM)],
        "locale": locale.setlocale(locale.LC_ALL),
        "warnings": list(warnings.filters),
        "logging": [(each.level, each.propagate, list(each.handlers)) for each in LOGGERS],
        "numbers": (CONTEXT.prec, CONTEXT.rounding, mpmath.mp.prec),
        "weasyprint": weasyprint.draw.draw_border,
        "ziamath": (repr(ziamath.config), ziamath.config.svg2),
    }


def read_settings_between_jobs():
    return {"ziamath's nodes": dict(_node_classes), "numpy": numpy.geterr(), "filters": list(LOGGERS[2].filters)}


def compare(when, before, now):
    for name, value in now.items():
        if value != before[name]:
            is_mapping = isinstance(value, dict)
            changes[f"{name} {when}"] = repr(value.items() ^ before[name].items() if is_mapping else value)


def watch(when, before, is_over):
    while not is_over.wait(0.01):
        compare(when, before, read_settings())


def observe(name, call):
    """`call` gets a function that it may call at any time."""

    def look(*_):
        compare(f"in {name}", before, read_settings() | read_settings_between_jobs())

    before, is_over = read_settings() | read_settings_between_jobs(), threading.Event()
    watcher = threading.Thread(target=watch, args=(f"during {name}", before, is_over), daemon=True)
    watcher.start()
    assert call(look).ok
    is_over.set()
    watcher.join()
    compare(f"after {name}", before, read_settings() | read_settings_between_jobs())


def build(name, **options):
    options |= {"lang": "en", "format": "pdf", "only": "catalog", "out": Path(sys.argv[2], name)}
    observe(name, lambda look: truesheet.build(project, progress=look, **options))


changes = {}
project = truesheet.load(sys.argv[1])
observe("check", lambda _: truesheet.check(project))
observe("calculate", lambda _: truesheet.calculate(project, "tension", {"tube": "RT 40x4", "F": 60}))
build("one-job", jobs=1)
build("two-jobs", jobs=2)
build("cluster", scheduler=sys.argv[3])

# With the collector off, nothing but the library can move an object to an older generation.
gc.disable()
young = [changes]
truesheet.check(project)
if gc.isenabled() or not any(each is young for each in gc.get_objects(0)):
    changes["generations after check"] = "moved"
print(json.dumps(changes))
