"""The toolkit's own words. German and Italian are model-translated."""

from enum import Enum, unique


@unique
class Word(Enum):
    """A word or phrase that truesheet itself prints, in English, German and Italian.

    Projects translate it, and themes read it, by its English. So none is ever reworded or removed.
    """

    CONTENTS = "Contents", "Inhalt", "Indice"
    CONTINUED = "continued", "Fortsetzung", "continua"
    TABLE = "Table {number}", "Tabelle {number}", "Tabella {number}"
    FIGURE = "Figure {number}", "Bild {number}", "Figura {number}"
    EXAMPLE = "Example {number}", "Beispiel {number}", "Esempio {number}"
    FORMULA = "Formula {number}", "Formel {number}", "Formula {number}"
    CHAPTER = "Chapter {number}", "Kapitel {number}", "Capitolo {number}"
    SECTION = "Section {number}", "Abschnitt {number}", "Sezione {number}"
    PAGE = "page", "Seite", "pagina"
    PART_OF = "part {number} of {count}", "Teil {number} von {count}", "parte {number} di {count}"
    DESIGNATION = "Designation", "Bezeichnung", "Codice"
    ON_REQUEST = "on request", "auf Anfrage", "su richiesta"
    NOT_APPLICABLE = "not applicable", "entfällt", "non applicabile"
    YES = "yes", "ja", "sì"
    NO = "no", "nein", "no"
    EDITION = "Edition", "Ausgabe", "Edizione"
    DATASHEET = "Datasheet", "Datenblatt", "Scheda tecnica"
    DATASHEETS = "Datasheets", "Datenblätter", "Schede tecniche"
    CATALOG = "Catalog", "Katalog", "Catalogo"
    TECHNICAL_DATA = "Technical data", "Technische Daten", "Dati tecnici"
    COMMON_TO_ALL = "Common to all", "Gemeinsame Daten", "Dati comuni"
    RELATED_PARTS = "Related parts", "Zugehörige Teile", "Componenti correlati"
    INDEX = "Index of part numbers", "Verzeichnis der Bezeichnungen", "Indice delle sigle"
    ERRATA = "Errata", "Berichtigungen", "Errata corrige"
    PLACE = "Place", "Stelle", "Posizione"
    PRINTED = "Printed", "Gedruckt", "Stampato"
    CORRECT = "Correct", "Richtig", "Corretto"
    REASON = "Reason", "Grund", "Motivo"
    DRAFT = "DRAFT", "ENTWURF", "BOZZA"
    NOTE = "Note", "Hinweis", "Nota"
    WARNING = "Warning", "Warnung", "Avvertenza"
    GIVEN = "Given", "Gegeben", "Dati"
    CALCULATION = "Calculation", "Berechnung", "Calcolo"
    CHECK = "Check", "Nachweis", "Verifica"
    CONDITIONS = "Conditions", "Bedingungen", "Condizioni"
    MET = "met", "erfüllt", "soddisfatta"
    NOT_MET = "not met", "nicht erfüllt", "non soddisfatta"
    IF = "if", "wenn", "se"
    OTHERWISE = "otherwise", "sonst", "altrimenti"
    AND = "and", "und", "e"
    OR = "or", "oder", "o"
    NOT = "not", "nicht", "non"
    IS_GIVEN = "is given", "ist angegeben", "è indicato"
    INTERPOLATED = "interpolated", "interpoliert", "interpolato"
    COUNT = "count", "Anzahl", "numero"
    MEAN = "mean", "Mittelwert", "media"
    SYMBOL = "Symbol", "Zeichen", "Simbolo"
    MEANING = "Meaning", "Bedeutung", "Significato"
    UNIT = "Unit", "Einheit", "Unità"
    DEFAULT = "default", "Vorgabe", "predefinito"
    SHORTHAND = "With numerical values", "Als Zahlenwertgleichung", "Con valori numerici"
    IN_UNIT = "{symbol} in {unit}", "{symbol} in {unit}", "{symbol} in {unit}"
    VALID = "valid", "gültig", "valido"
    INVALID = "invalid", "ungültig", "non valido"
    LANGUAGE = "Language", "Sprache", "Lingua"
    SKIP_TO_CONTENT = "Skip to content", "Zum Inhalt springen", "Vai al contenuto"
    SEARCH = "Search by part number", "Nach Bezeichnung suchen", "Cerca per sigla"
    NO_PART_MATCHES = "No part matches", "Kein Teil gefunden", "Nessun risultato"
    FILTER = "Filter", "Filter", "Filtro"
    FROM = "from", "von", "da"
    UP_TO = "up to", "bis", "fino a"
    RESET = "Reset", "Zurücksetzen", "Azzera"
    SORT = "Sort", "Sortieren", "Ordina"
    ROWS_SHOWN = "{shown} of {count} rows", "{shown} von {count} Zeilen", "{shown} di {count} righe"
    ALL = "all", "alle", "tutti"
    ENTER_A_NUMBER = (
        "Not applied: type a number",
        "Nicht angewendet: Zahl eingeben",
        "Non applicato: inserire un numero",
    )
    ENTER_A_NUMBER_IN = (
        "Not applied: type a number in {unit}",
        "Nicht angewendet: Zahl in {unit} eingeben",
        "Non applicato: inserire un numero in {unit}",
    )
    FAMILY = "Family", "Baureihe", "Serie"
    ENLARGE = "Enlarge", "Vergrößern", "Ingrandisci"
    PREVIOUS = "Previous", "Zurück", "Precedente"
    NEXT = "Next", "Weiter", "Successivo"
    DOWNLOAD_PDF = "Download PDF", "PDF herunterladen", "Scarica il PDF"
    BREADCRUMB = "Breadcrumb", "Pfad", "Percorso"
    WHAT_HAS_CHANGED = "What has changed", "Was sich geändert hat", "Che cosa è cambiato"
    NO_CHANGES = "No changes", "Keine Änderungen", "Nessuna modifica"
    ADDED = "Added", "Neu", "Novità"
    REMOVED = "Removed", "Entfallen", "Non più in catalogo"
    CHANGED_VALUES = "Changed values", "Geänderte Werte", "Valori modificati"
    WORKED_EXAMPLE = "Worked example", "Berechnungsbeispiel", "Esempio di calcolo"
    WORKED_EXAMPLES = "Worked examples", "Berechnungsbeispiele", "Esempi di calcolo"
    NEW_PROPERTIES = "New properties", "Neue Merkmale", "Nuove caratteristiche"
    LOST_PROPERTIES = "Properties no longer given", "Entfallene Merkmale", "Caratteristiche non più indicate"
    PROPERTY = "Property", "Merkmal", "Caratteristica"
    BEFORE = "Before", "Bisher", "Prima"
    NOW = "Now", "Jetzt", "Ora"
    CHANGE = "Change", "Änderung", "Variazione"
    GROUP = "Group", "Gruppe", "Gruppo"
    COMPUTED = "computed", "berechnet", "calcolato"
    NOTES = "Notes", "Hinweise", "Note"
    TEXTS = "Texts", "Texte", "Testi"
    NO_ROW_FOUND = "no row found", "keine Zeile gefunden", "nessuna riga trovata"
    CANDIDATES_PASSING = (
        "Candidates that pass: {passed} of {count}",
        "Geeignete Varianten: {passed} von {count}",
        "Varianti idonee: {passed} su {count}",
    )
    WHY_THEY_FAIL = "Reasons for failing", "Gründe für den Ausschluss", "Motivi di esclusione"
    AND_MORE = "… and {count} more", "… und {count} weitere", "… e altre {count}"
    LIST_IS_SHORTENED = (
        "The lists are shortened, and the table leaves out those that fail. {option} gives every candidate.",
        "Die Listen sind gekürzt, und die Tabelle zeigt nur geeignete Varianten. {option} gibt alle aus.",
        "Gli elenchi sono abbreviati e la tabella mostra solo le varianti idonee. {option} le riporta tutte.",
    )

    def __init__(self, english: str, german: str, italian: str) -> None:
        self.english = english
        self.by_language = {"en": english, "de": german, "it": italian}


# A project that has translated all the others stays complete without these. The change list says when it lacks one.
OPTIONAL_WORDS = frozenset(
    (
        Word.ALL,
        Word.ENTER_A_NUMBER,
        Word.ENTER_A_NUMBER_IN,
        Word.FAMILY,
        Word.ENLARGE,
        Word.NOTES,
        Word.TEXTS,
        Word.NO_ROW_FOUND,
        Word.CANDIDATES_PASSING,
        Word.WHY_THEY_FAIL,
        Word.AND_MORE,
        Word.LIST_IS_SHORTENED,
    )
)
