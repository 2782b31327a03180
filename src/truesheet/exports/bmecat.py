"""Tables as a BMEcat 2005.1 catalog: each row is a product, and each cell one of its features."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from truesheet.exports.bmecat_keys import by_language_code, key, product_ids, version_of
from truesheet.exports.dataset import Dataset, Texts, general_notes, has_words
from truesheet.exports.unit_codes import PIECE, find_unit_code
from truesheet.model.table import Absent, Cell, Column, Group, Row, Table
from truesheet.quantities.measures import Measure, Range

_NAMESPACE = "http://www.bmecat.org/bmecat/2005.1"
# The most characters that the schema allows.
_LENGTHS = {
    "CATALOG_NAME": 100,
    "SUPPLIER_NAME": 50,
    "GROUP_NAME": 50,
    "GROUP_DESCRIPTION": 250,
    "DESCRIPTION_SHORT": 150,
    "REMARKS": 64000,
    "FNAME": 60,
    "FVALUE": 60,
    "FUNIT": 20,
    "FDESCR": 250,
    "FVALUE_DETAILS": 250,
}
_NO_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
_ROOT_GROUP = "1"


def bmecat_bytes(dataset: Dataset, languages: Sequence[Texts], remarks: list[str]) -> bytes:
    writer = _Writer(by_language_code(languages, remarks), product_ids(dataset.tables, remarks))
    root = Element("BMECAT", {"version": "2005.1", "xmlns": _NAMESPACE})
    writer.header(SubElement(root, "HEADER"), dataset)
    body = SubElement(root, "T_NEW_CATALOG")
    writer.groups(SubElement(body, "CATALOG_GROUP_SYSTEM"), dataset)
    for table in dataset.tables:
        names = {texts: _feature_names(table, texts) for texts in writer.languages.values()}
        for group in table.groups:
            for row in group.rows:
                writer.product(SubElement(body, "PRODUCT", mode="new"), table, group, row, names)
    for (name, _), id_ in writer.ids.items():
        entry = SubElement(body, "PRODUCT_TO_CATALOGGROUP_MAP")
        _add(entry, "PROD_ID", id_)
        _add(entry, "CATALOG_GROUP_ID", _group_id(name))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'.encode()


class _Writer:
    def __init__(self, languages: Mapping[str, Texts], ids: Mapping[tuple[str, str], str]) -> None:
        self.languages, self.ids = languages, ids

    def header(self, header: Element, dataset: Dataset) -> None:
        catalog, first = dataset.catalog, next(iter(self.languages.values()))
        _add(header, "GENERATOR_INFO", "truesheet")
        about = SubElement(header, "CATALOG")
        for code, texts in self.languages.items():
            _add(about, "LANGUAGE", code, **({"default": "true"} if texts is first else {}))
        _add(about, "CATALOG_ID", key(catalog.name, 20))
        _add(about, "CATALOG_VERSION", version_of(catalog.edition))
        self._each(about, "CATALOG_NAME", lambda texts: texts.of(catalog.title))
        supplier = catalog.publisher or first.of(catalog.title) or catalog.name
        _add(SubElement(header, "SUPPLIER"), "SUPPLIER_NAME", supplier)

    def groups(self, system: Element, dataset: Dataset) -> None:
        catalog = dataset.catalog
        leaves = (("leaf", _group_id(table.name), table.title, _ROOT_GROUP) for table in dataset.tables)
        for order, (kind, id_, title, parent) in enumerate([("root", _ROOT_GROUP, catalog.title, "0"), *leaves]):
            node = SubElement(system, "CATALOG_STRUCTURE", type=kind)
            _add(node, "GROUP_ID", id_)
            titles = {texts: texts.of(title) or id_ for texts in self.languages.values()}
            self._each(node, "GROUP_NAME", titles.__getitem__)
            if any(len(text) > _LENGTHS["GROUP_NAME"] for text in titles.values()):
                self._each(node, "GROUP_DESCRIPTION", titles.__getitem__)
            _add(node, "PARENT_ID", parent)
            _add(node, "GROUP_ORDER", str(order))

    def product(
        self, product: Element, table: Table, group: Group, row: Row, names: Mapping[Texts, Mapping[str, str]]
    ) -> None:
        _add(product, "SUPPLIER_PID", self.ids[table.name, row.id])
        details, features = SubElement(product, "PRODUCT_DETAILS"), SubElement(product, "PRODUCT_FEATURES")
        self._each(details, "DESCRIPTION_SHORT", lambda texts: f"{row.id} – {texts.of(table.title)}")
        _add(details, "MANUFACTURER_PID", key(row.id, 50))
        self._each(details, "MANUFACTURER_TYPE_DESCR", lambda texts: _cut(texts.of(group.label) or group.id or "", 50))
        self._each(details, "REMARKS", partial(_remarks, table, row, names), type="general")
        for order, (name, column) in enumerate(table.columns.items(), 1):
            if row.cells[name].content not in (Absent.BLANK, ()):
                self._feature(SubElement(features, "FEATURE"), table, column, row.cells[name], order, names)
        _add(SubElement(product, "PRODUCT_ORDER_DETAILS"), "ORDER_UNIT", PIECE)
        SubElement(SubElement(product, "PRODUCT_PRICE_DETAILS"), "PRODUCT_PRICE", price_type="on_request")
        for name, column in table.columns.items():
            content = row.cells[name].content
            for id_ in content if isinstance(content, tuple) else (content,):
                if column.ref and isinstance(id_, str) and (target := self.ids.get((column.ref.text, id_))):
                    _add(SubElement(product, "PRODUCT_REFERENCE", type="others"), "PROD_ID_TO", target)

    def _feature(
        self,
        feature: Element,
        table: Table,
        column: Column,
        cell: Cell,
        order: int,
        names: Mapping[Texts, Mapping[str, str]],
    ) -> None:
        content = cell.content
        self._each(feature, "FNAME", lambda texts: names[texts][column.name])
        values, kind = _values(cell, column, next(iter(self.languages.values())))
        if has_words(content) or content is Absent.ON_REQUEST:
            self._each(feature, "FVALUE", lambda texts: _words(cell, column, texts) or "–")
        else:
            for value in values:
                _add(feature, "FVALUE", value or "–")
        if isinstance(content, Measure | Range):
            _add(feature, "FUNIT", find_unit_code(column.unit) or column.unit.symbol)
        _add(feature, "FORDER", str(order))
        self._each(feature, "FDESCR", partial(_footnotes, table, column, cell))
        if isinstance(content, Measure) and content.has_tolerance and not content.deviation_only:
            _add(feature, "FVALUE_DETAILS", " ".join(str(part) for part in (content.fit, content.deviation) if part))
        _add(feature, "FVALUE_TYPE", kind)
        _add(feature, "FID", column.name)

    def _each(self, parent: Element, tag: str, text: Callable[[Texts], str], **attributes: str) -> None:
        for code, texts in self.languages.items():
            _add(parent, tag, text(texts), lang=code, **attributes)


def _values(cell: Cell, column: Column, texts: Texts) -> tuple[Sequence[str], str]:
    """And how several belong together."""
    match content := cell.content:
        case Measure() if not content.deviation_only:
            return [str(content.number)], ""
        case Range() if content.is_closed:
            return [str(content.low), str(content.high)], "range"
        case tuple():
            return content, "set"
    return [texts.cell(content, column)], ""


def _words(cell: Cell, column: Column, texts: Texts) -> str:
    return texts.language.word("on request") if cell.content is Absent.ON_REQUEST else texts.cell(cell.content, column)


def _footnotes(table: Table, column: Column, cell: Cell, texts: Texts) -> str:
    return " ".join(texts.of(table.notes.get(note)) for note in dict.fromkeys((column.note, cell.note)) if note)


def _remarks(table: Table, row: Row, names: Mapping[Texts, Mapping[str, str]], texts: Texts) -> str:
    """The table's own notes, and in full what is too long for a feature."""
    lines = [texts.of(note) for note in general_notes(table)]
    for name, column in table.columns.items():
        cell = row.cells[name]
        long = [text for text in _values(cell, column, texts)[0] if len(text) > _LENGTHS["FVALUE"]]
        long += [text for text in [_footnotes(table, column, cell, texts)] if len(text) > _LENGTHS["FDESCR"]]
        lines += [f"{names[texts][name]}: {text}" for text in long]
    return "\n".join(lines)


def _feature_names(table: Table, texts: Texts) -> dict[str, str]:
    """No two features of a product may have the same."""
    most, names = _LENGTHS["FNAME"], {}
    for name, column in table.columns.items():
        text = texts.label(column) if column.label else f"{texts.label(column)} {column.symbol or name}".strip()
        names[name] = text if len(text) <= most else _cut(texts.of(column.label) or name, most)
    uses = Counter(names.values())
    return {
        name: text if uses[text] == 1 else f"{_cut(text, most - len(short := key(name, 30)) - 1)} {short}"
        for name, text in names.items()
    }


def _group_id(table: str) -> str:
    return key(table, 50)


def _add(parent: Element, tag: str, text: str, **attributes: str) -> None:
    """The schema allows no empty element."""
    if text:
        SubElement(parent, tag, attributes).text = _cut(_NO_XML.sub(" ", text), _LENGTHS.get(tag, len(text)))


def _cut(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1].rstrip()}…"
