"""Tables as a BMEcat 2005.1 catalog: each row is a product, and each cell one of its features."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import assert_never
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from truesheet.exports.bmecat_keys import fit_key, key_by_language, make_product_ids, make_version
from truesheet.exports.dataset import Dataset, PlainTexts, has_words, list_general_notes
from truesheet.exports.files import ExportRequest, Files
from truesheet.exports.spreadsheets import write_cell
from truesheet.exports.unit_codes import PIECE, find_unit_code
from truesheet.hints import format_list
from truesheet.model.table import Absent, Cell, Column, Group, Row, Table
from truesheet.model.text import Wording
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


def make_files(request: ExportRequest, remarks: list[str]) -> Files:
    dataset = request.dataset
    others = [table.name for table in dataset.tables if not table.datasheets]
    if 0 < len(others) < len(dataset.tables):
        advice = "--only datasheets or --table chooses"
        remarks.append(f"the rows of {format_list(others, 3)} have no datasheets, but are products too; {advice}")
    return {request.file: _write_bmecat(dataset, request.languages, remarks)}


def _write_bmecat(dataset: Dataset, languages: Sequence[PlainTexts], remarks: list[str]) -> bytes:
    writer = _Writer(key_by_language(languages, remarks), make_product_ids(dataset.tables, remarks))
    root = Element("BMECAT", {"version": "2005.1", "xmlns": _NAMESPACE})
    writer.add_header(SubElement(root, "HEADER"), dataset)
    body = SubElement(root, "T_NEW_CATALOG")
    writer.add_groups(SubElement(body, "CATALOG_GROUP_SYSTEM"), dataset)
    for table in dataset.tables:
        names = {texts: _make_feature_names(table, texts) for texts in writer.languages.values()}
        for group in table.groups:
            for row in group.rows:
                writer.add_product(SubElement(body, "PRODUCT", mode="new"), table, group, row, names)
    for (name, _), id_ in writer.ids.items():
        entry = SubElement(body, "PRODUCT_TO_CATALOGGROUP_MAP")
        _add(entry, "PROD_ID", id_)
        _add(entry, "CATALOG_GROUP_ID", _make_group_id(name))
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'.encode()


class _Writer:
    """A builder of the elements of a BMEcat document, in all its languages."""

    def __init__(self, languages: Mapping[str, PlainTexts], ids: Mapping[tuple[str, str], str]) -> None:
        self.languages, self.ids = languages, ids

    def add_header(self, header: Element, dataset: Dataset) -> None:
        catalog, first = dataset.catalog, next(iter(self.languages.values()))
        _add(header, "GENERATOR_INFO", "truesheet")
        about = SubElement(header, "CATALOG")
        for code, texts in self.languages.items():
            _add(about, "LANGUAGE", code, **({"default": "true"} if texts is first else {}))
        _add(about, "CATALOG_ID", fit_key(catalog.name, 20))
        _add(about, "CATALOG_VERSION", make_version(catalog.edition))
        self._add_each(about, "CATALOG_NAME", lambda texts: texts.write(catalog.title))
        supplier = catalog.publisher or first.write(catalog.title) or catalog.name
        _add(SubElement(header, "SUPPLIER"), "SUPPLIER_NAME", supplier)

    def add_groups(self, system: Element, dataset: Dataset) -> None:
        catalog = dataset.catalog
        leaves = (("leaf", _make_group_id(table.name), table.title, _ROOT_GROUP) for table in dataset.tables)
        for order, (kind, id_, title, parent) in enumerate([("root", _ROOT_GROUP, catalog.title, "0"), *leaves]):
            node = SubElement(system, "CATALOG_STRUCTURE", type=kind)
            _add(node, "GROUP_ID", id_)
            titles = {texts: texts.write(title) or id_ for texts in self.languages.values()}
            self._add_each(node, "GROUP_NAME", titles.__getitem__)
            if any(len(text) > _LENGTHS["GROUP_NAME"] for text in titles.values()):
                self._add_each(node, "GROUP_DESCRIPTION", titles.__getitem__)
            _add(node, "PARENT_ID", parent)
            _add(node, "GROUP_ORDER", str(order))

    def add_product(
        self, product: Element, table: Table, group: Group, row: Row, names: Mapping[PlainTexts, Mapping[str, str]]
    ) -> None:
        _add(product, "SUPPLIER_PID", self.ids[table.name, row.id])
        details, features = SubElement(product, "PRODUCT_DETAILS"), SubElement(product, "PRODUCT_FEATURES")
        self._add_each(details, "DESCRIPTION_SHORT", lambda texts: f"{row.id} – {texts.write(table.title)}")
        _add(details, "MANUFACTURER_PID", fit_key(row.id, 50))
        self._add_each(
            details, "MANUFACTURER_TYPE_DESCR", lambda texts: _cut(texts.write(group.label) or group.id or "", 50)
        )
        self._add_each(details, "REMARKS", partial(_write_remarks, table, row, names), type="general")
        for order, (name, column) in enumerate(table.columns.items(), 1):
            if row.cells[name].content not in (Absent.BLANK, ()):
                self._add_feature(SubElement(features, "FEATURE"), table, column, row.cells[name], order, names)
        _add(SubElement(product, "PRODUCT_ORDER_DETAILS"), "ORDER_UNIT", PIECE)
        SubElement(SubElement(product, "PRODUCT_PRICE_DETAILS"), "PRODUCT_PRICE", price_type="on_request")
        for name, column in table.columns.items():
            content = row.cells[name].content
            for id_ in content if isinstance(content, tuple) else (content,):
                targets = (self.ids.get((other, id_)) for other in column.ref_names if isinstance(id_, str))
                if target := next(filter(None, targets), None):
                    _add(SubElement(product, "PRODUCT_REFERENCE", type="others"), "PROD_ID_TO", target)

    def _add_feature(
        self,
        feature: Element,
        table: Table,
        column: Column,
        cell: Cell,
        order: int,
        names: Mapping[PlainTexts, Mapping[str, str]],
    ) -> None:
        content = cell.content
        self._add_each(feature, "FNAME", lambda texts: names[texts][column.name])
        values, kind = _list_values(cell, column, next(iter(self.languages.values())))
        if has_words(content) or content is Absent.ON_REQUEST:
            self._add_each(feature, "FVALUE", lambda texts: write_cell(content, column, texts, ".") or "–")
        else:
            for value in values:
                _add(feature, "FVALUE", value or "–")
        if isinstance(content, Measure | Range):
            _add(feature, "FUNIT", find_unit_code(column.unit) or column.unit.symbol)
        _add(feature, "FORDER", str(order))
        self._add_each(feature, "FDESCR", partial(_write_footnotes, table, column, cell))
        if isinstance(content, Measure) and content.has_tolerance and not content.deviation_only:
            _add(feature, "FVALUE_DETAILS", " ".join(str(part) for part in (content.fit, content.deviation) if part))
        _add(feature, "FVALUE_TYPE", kind)
        _add(feature, "FID", column.name)

    def _add_each(self, parent: Element, tag: str, text: Callable[[PlainTexts], str], **attributes: str) -> None:
        for code, texts in self.languages.items():
            _add(parent, tag, text(texts), lang=code, **attributes)


def _list_values(cell: Cell, column: Column, texts: PlainTexts) -> tuple[Sequence[str], str]:
    """And how several belong together."""
    match content := cell.content:
        case Measure() if not content.deviation_only:
            return [str(content.number)], ""
        case Range() if content.is_closed:
            return [str(content.low), str(content.high)], "range"
        case tuple():
            return content, "set"
        case Measure() | Range() | Absent() | Wording() | str():
            return [texts.write_cell(content, column)], ""
    assert_never(content)


def _write_footnotes(table: Table, column: Column, cell: Cell, texts: PlainTexts) -> str:
    return " ".join(texts.write(table.notes.get(note)) for note in dict.fromkeys((column.note, cell.note)) if note)


def _write_remarks(table: Table, row: Row, names: Mapping[PlainTexts, Mapping[str, str]], texts: PlainTexts) -> str:
    """The table's own notes, and in full what is too long for a feature."""
    lines = [texts.write(note) for note in list_general_notes(table)]
    for name, column in table.columns.items():
        cell = row.cells[name]
        long = [text for text in _list_values(cell, column, texts)[0] if len(text) > _LENGTHS["FVALUE"]]
        long += [text for text in [_write_footnotes(table, column, cell, texts)] if len(text) > _LENGTHS["FDESCR"]]
        lines += [f"{names[texts][name]}: {text}" for text in long]
    return "\n".join(lines)


def _make_feature_names(table: Table, texts: PlainTexts) -> dict[str, str]:
    """No two features of a product may have the same."""
    most, names = _LENGTHS["FNAME"], {}
    for name, column in table.columns.items():
        text = (
            texts.write_label(column)
            if column.label
            else f"{texts.write_label(column)} {column.symbol or name}".strip()
        )
        names[name] = text if len(text) <= most else _cut(texts.write(column.label) or name, most)
    uses = Counter(names.values())
    return {
        name: text if uses[text] == 1 else f"{_cut(text, most - len(short := fit_key(name, 30)) - 1)} {short}"
        for name, text in names.items()
    }


def _make_group_id(table: str) -> str:
    return fit_key(table, 50)


def _add(parent: Element, tag: str, text: str, **attributes: str) -> None:
    """The schema allows no empty element."""
    if text:
        SubElement(parent, tag, attributes).text = _cut(_NO_XML.sub(" ", text), _LENGTHS.get(tag, len(text)))


def _cut(text: str, most: int) -> str:
    return text if len(text) <= most else f"{text[: most - 1].rstrip()}…"
