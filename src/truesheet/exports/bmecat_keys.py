"""Fits a catalog's ids, version and languages into what BMEcat allows."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence

from truesheet.errors import make_refusal
from truesheet.exports.dataset import PlainTexts
from truesheet.hints import format_count, format_list
from truesheet.resolve.trade import TradeProduct

ID_LENGTH = 32
# ISO 639-2, by ISO 639-1.
_PAIRS = (
    "af:afr ar:ara az:aze be:bel bg:bul bn:ben bs:bos ca:cat cs:ces cy:cym da:dan de:deu el:ell en:eng es:spa et:est "
    "eu:eus fa:fas fi:fin fr:fra ga:gle gl:glg he:heb hi:hin hr:hrv hu:hun hy:hye id:ind is:isl it:ita ja:jpn ka:kat "
    "kk:kaz ko:kor lb:ltz lt:lit lv:lav mk:mkd mn:mon ms:msa mt:mlt nb:nob nl:nld nn:nno no:nor pl:pol pt:por rm:roh "
    "ro:ron ru:rus sk:slk sl:slv sq:sqi sr:srp sv:swe sw:swa ta:tam th:tha tr:tur uk:ukr ur:urd uz:uzb vi:vie zh:zho"
)
_LANGUAGES = dict(pair.split(":") for pair in _PAIRS.split())


def key_by_language(languages: Sequence[PlainTexts], remarks: list[str]) -> dict[str, PlainTexts]:
    coded: dict[str, PlainTexts] = {}
    for texts in languages:
        code = _LANGUAGES.get(texts.language.locale.language, "und")
        if code in coded:
            own, other = texts.language.code, coded[code].language.code
            remarks.append(f"{own} is left out, as {other} has the code '{code}' too; --lang chooses between them")
        else:
            coded[code] = texts
    return coded


def make_version(edition: str | None) -> str:
    """n.n, with up to three digits a side: the edition 2027 is 27.0, and 03/2027 is 27.3."""
    numbers = re.findall(r"[0-9]+", edition or "")
    years = [number[2:] for number in numbers if len(number) == 4]
    parts = [*years[:1], *(number for number in numbers if len(number) <= 3)] or ["1"]
    return f"{parts[0]}.{int(parts[1]) if years and parts[1:] else [*parts, 0][1]}"


def make_product_ids(products: Sequence[TradeProduct], remarks: list[str]) -> dict[tuple[str, str], str]:
    """By table and id: the article number, or else the id. Where rows share one, that with a datasheet keeps it."""
    unnumbered = [product for product in products if not product.find_code("article")]
    uses = Counter(product.row.id for product in unnumbered)
    uses_with_sheets = Counter(product.row.id for product in unnumbered if product.table.datasheets)
    ids, changed = {}, []
    for product in products:
        table, id_ = product.table, product.row.id
        if (article := product.find_code("article")) and article.code:
            ids[table.name, id_] = article.code
            continue
        if len(id_) > ID_LENGTH and table.datasheets and not table.id_hidden:
            message = f"the id '{id_}' has {len(id_)} characters, but BMEcat allows {ID_LENGTH}"
            raise make_refusal(product.row.location, f"{message}. Shorten it, or choose other tables with --table.")
        is_alone = (uses_with_sheets if table.datasheets else uses)[id_] == 1
        new = fit_key(id_, ID_LENGTH) if is_alone else fit_key(f"{table.name}:{id_}", ID_LENGTH)
        while new != id_ and new in uses:
            new = fit_key(f"{new}~", ID_LENGTH)
        ids[table.name, id_] = new
        changed += [f"'{new}'"] if new != id_ else []
    if changed:
        cause = f"stand in several tables or have over {ID_LENGTH} characters"
        remarks.append(
            f"ids that {cause} are changed, in {format_count(len(changed), 'row')}: {format_list(changed, 3)}"
        )
    return ids


def fit_key(text: str, most: int) -> str:
    """Where it is too long, a checksum keeps it apart from others that begin alike."""
    return text if len(text) <= most else f"{text[: most - 9]}~{hashlib.sha256(text.encode()).hexdigest()[:8]}"
