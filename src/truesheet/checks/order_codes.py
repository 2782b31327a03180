"""code.example: the examples of an order code must be valid."""

from truesheet.finding_codes.calculations import CODE_EXAMPLE
from truesheet.findings import Collector
from truesheet.resolve.catalog import ResolvedCatalog
from truesheet.resolve.order_codes import parse_code


def check_codes(resolved: ResolvedCatalog, findings: Collector) -> None:
    for order_code in resolved.order_codes.values():
        for example in order_code.source.examples:
            parsed = parse_code(order_code, example.text)
            if parsed.status != "valid":
                reasons = [str(reason) for reason in parsed.reasons]
                message = f"the example {example.text} is {parsed.status}: {reasons[0]}"
                advice = "Correct the example, or the definition of the code."
                report = findings.add if parsed.status == "invalid" else findings.warn
                report(CODE_EXAMPLE, message, example.location, advice, notes=tuple(reasons[1:]), found=example.text)
