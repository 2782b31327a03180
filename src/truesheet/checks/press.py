"""Whether each catalog can be built for the press."""

from truesheet.finding_codes.press import PRESS_PROFILE, PROFILE_ADVICE
from truesheet.findings import Collector, Location
from truesheet.model.catalog import Catalog


def check_profile(catalog: Catalog, findings: Collector) -> None:
    """A profile that is named but of no use was reported when the theme was read."""
    theme, press = catalog.theme, catalog.theme.press
    if press and "profile" in press.lines:
        return
    location, advice = Location(f"{theme.folder}/theme.yaml", press.lines["press"] if press else 1), PROFILE_ADVICE
    if not theme.folder:
        location = catalog.location
        advice += " This catalog has no theme yet: make the folder themes/house, and add 'theme: house' here."
    message = "--press needs the ICC profile of the press, and the theme names none"
    findings.add(PRESS_PROFILE, message, location, advice)
