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
    MAY_BE_LEFT_OUT = "may be left out", "kann entfallen", "opzionale"
    ANY_NUMBER = "none, one or several", "keine, eine oder mehrere", "nessuna, una o più"
    NOT_APPLICABLE = "not applicable", "entfällt", "non applicabile"
    YES = "yes", "ja", "sì"
    NO = "no", "nein", "no"
    EDITION = "Edition", "Ausgabe", "Edizione"
    DATASHEET = "Datasheet", "Datenblatt", "Scheda tecnica"
    DATASHEETS = "Datasheets", "Datenblätter", "Schede tecniche"
    CATALOG = "Catalog", "Katalog", "Catalogo"
    TECHNICAL_DATA = "Technical data", "Technische Daten", "Dati tecnici"
    COMMON_TO_ALL = "Common to all", "Gemeinsame Daten", "Dati comuni"
    ARTICLE_NUMBER = "Article number", "Artikelnummer", "Codice articolo"
    RELATED_PARTS = "Related parts", "Zugehörige Teile", "Componenti correlati"
    INDEX = "Index of part numbers", "Verzeichnis der Bezeichnungen", "Indice dei codici"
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
    # What the scripts of calculators and configurators print: see FORM_WORDS.
    FORM_INPUTS_MORE = "Further inputs", "Weitere Eingaben", "Altri dati"
    FORM_HOW_TO_TYPE = (
        "You can type another unit after a number. Grey values apply while a field is empty.",
        "Nach einer Zahl können Sie eine andere Einheit eingeben. Graue Werte gelten, solange ein Feld leer ist.",
        "Dopo un numero si può digitare un’altra unità. I valori in grigio valgono finché il campo è vuoto.",
    )
    FORM_FIRST_PASSING = "First that passes", "Erste geeignete Variante", "Prima variante idonea"
    FORM_ADD_ROW = "Add a row", "Zeile hinzufügen", "Aggiungi una riga"
    FORM_REMOVE_ROW = "Remove row {number}", "Zeile {number} entfernen", "Rimuovi la riga {number}"
    FORM_ROW = "row {number}", "Zeile {number}", "riga {number}"
    FORM_RESULTS = "Results", "Ergebnisse", "Risultati"
    FORM_RESULTS_FOR = "Results for {candidate}", "Ergebnisse für {candidate}", "Risultati per {candidate}"
    FORM_RESULTS_MORE = "Further results", "Weitere Ergebnisse", "Altri risultati"
    FORM_ALL_MET = "All checks are met", "Alle Nachweise sind erfüllt", "Tutte le verifiche sono soddisfatte"
    FORM_SOME_UNMET = (
        "Checks that are not met: {count}",
        "Nicht erfüllte Nachweise: {count}",
        "Verifiche non soddisfatte: {count}",
    )
    FORM_WARNINGS = (
        "Met, with warnings: {count}",
        "Erfüllt, mit Warnungen: {count}",
        "Verifiche soddisfatte, con avvertenze: {count}",
    )
    FORM_CORRECT = (
        "No result. Correct: {inputs}",
        "Kein Ergebnis. Bitte korrigieren: {inputs}",
        "Nessun risultato. Correggere: {inputs}",
    )
    FORM_NO_RESULT = "No result", "Kein Ergebnis", "Calcolo non possibile"
    FORM_NOT_LISTED = "not in the catalog", "nicht im Katalog", "non a catalogo"
    FORM_CLOSEST = (
        "None passes. The closest is",
        "Keine Variante ist geeignet. Am nächsten liegt",
        "Nessuna variante è idonea. La più vicina è",
    )
    FORM_PASSING = "Suitable", "Geeignet", "Idonee"
    FORM_ALL = "All candidates", "Alle Varianten", "Tutte le varianti"
    FORM_FIND = "Find a candidate", "Variante suchen", "Cerca una variante"
    FORM_SHOW_MORE = "Show more ({count} left)", "Mehr anzeigen (noch {count})", "Mostra altre (ancora {count})"
    FORM_CHOOSE = "Choose", "Wählen", "Scegli"
    FORM_COPY_LINK = "Copy link", "Link kopieren", "Copia il link"
    FORM_COPY_CODE = "Copy code", "Code kopieren", "Copia il codice"
    FORM_COPIED = "Copied", "Kopiert", "Copiato"
    FORM_COPY_BY_HAND = "Copy it from here:", "Bitte von hier kopieren:", "Copiare da qui:"
    FORM_PRINT = "Print report", "Bericht drucken", "Stampa il rapporto"
    FORM_UNKNOWN_INPUTS = (
        "The link has inputs that are unknown here, and were not used: {inputs}",
        "Der Link enthält Eingaben, die hier unbekannt sind und nicht verwendet wurden: {inputs}",
        "Il link contiene dati qui sconosciuti, che non sono stati usati: {inputs}",
    )
    FORM_CODE = (
        "Choose below, or paste a code",
        "Unten wählen oder einen Code einfügen",
        "Scegliere qui sotto o incollare un codice",
    )
    FORM_INCOMPLETE = "incomplete", "unvollständig", "incompleto"
    FORM_CODE_END = "the end of the code", "das Ende des Codes", "la fine del codice"
    FORM_QUOTED = "“{text}”", "„{text}“", "«{text}»"
    FORM_MEANT = "Did you mean {meant}?", "Meinten Sie {meant}?", "Si intendeva {meant}?"
    FAULT_INEXACT = (
        "{text} is about {value}. The code counts in {unit}: type the value in that unit.",
        "{text} sind etwa {value}. Der Code zählt in {unit}: Geben Sie den Wert in dieser Einheit ein.",
        "{text} corrisponde a circa {value}. Il codice è in {unit}: inserire il valore in questa unità.",
    )
    FAULT_REQUIRED = "A value is needed.", "Hier fehlt ein Wert.", "Manca un valore."
    FAULT_NUMBER = "“{text}” is not a number.", "„{text}“ ist keine Zahl.", "«{text}» non è un numero."
    FAULT_AMBIGUOUS = (
        "“{text}” can be read two ways. Write {decimal} or {whole}.",
        "„{text}“ ist mehrdeutig. Schreiben Sie {decimal} oder {whole}.",
        "«{text}» è ambiguo. Scrivere {decimal} oppure {whole}.",
    )
    FAULT_DECIMAL = "Read as {value}.", "Gelesen als {value}.", "Letto come {value}."
    FAULT_UNIT = (
        "The unit “{text}” does not fit. Use {unit} or another of its kind.",
        "Die Einheit „{text}“ passt nicht. Verwenden Sie {unit} oder eine gleichartige.",
        "L’unità «{text}» non è adatta. Usare {unit} o un’altra dello stesso tipo.",
    )
    FAULT_NO_UNIT = (
        "This number takes no unit such as “{text}”.",
        "Diese Zahl hat keine Einheit wie „{text}“.",
        "Questo numero non ha un’unità come «{text}».",
    )
    FAULT_CHOICE = (
        "“{text}” is not offered.",
        "„{text}“ steht nicht zur Wahl.",
        "«{text}» non è tra le scelte possibili.",
    )
    FAULT_BELOW = (
        "Must be at least {limit}, not {value}.",
        "Muss mindestens {limit} sein, nicht {value}.",
        "Deve essere almeno {limit}, non {value}.",
    )
    FAULT_ABOVE = (
        "Must be at most {limit}, not {value}.",
        "Darf höchstens {limit} sein, nicht {value}.",
        "Deve essere al massimo {limit}, non {value}.",
    )
    FAULT_TWICE = "“{text}” is given twice.", "„{text}“ ist doppelt angegeben.", "«{text}» è indicato due volte."
    FAULT_MISSING = (
        "The catalog gives no value for this.",
        "Der Katalog nennt dafür keinen Wert.",
        "Il catalogo non indica un valore.",
    )
    FAULT_RANGE = (
        "{value} is a range, not a single number.",
        "{value} ist ein Bereich und keine einzelne Zahl.",
        "{value} è un intervallo, non un singolo numero.",
    )
    FAULT_FIT = (
        "The limits of {value} are not known.",
        "Die Grenzmaße von {value} sind nicht bekannt.",
        "I limiti di {value} non sono noti.",
    )
    FAULT_NO_ROW = (
        "“{table}” has no row for {keys}.",
        "„{table}“ hat keine Zeile für {keys}.",
        "«{table}» non ha una riga per {keys}.",
    )
    FAULT_MANY_ROWS = (
        "“{table}” has several rows for {keys}.",
        "„{table}“ hat mehrere Zeilen für {keys}.",
        "«{table}» ha più righe per {keys}.",
    )
    FAULT_OUTSIDE = (
        "{value} lies outside the table, which covers {low} to {high}.",
        "{value} liegt außerhalb der Tabelle, die von {low} bis {high} reicht.",
        "{value} è fuori dalla tabella, che va da {low} a {high}.",
    )
    FAULT_CURVE = (
        "The table has no points to interpolate between, or contradictory ones.",
        "Die Tabelle hat keine oder widersprüchliche Stützstellen.",
        "La tabella non ha punti da interpolare, o ne ha di contraddittori.",
    )
    FAULT_EMPTY = (
        "No value is found for these inputs.",
        "Zu diesen Eingaben findet sich kein Wert.",
        "Per questi dati non si trova alcun valore.",
    )
    FAULT_LENGTHS = (
        "The lists must be equally long, but have {shortest} and {longest} values.",
        "Die Listen müssen gleich lang sein, haben aber {shortest} und {longest} Werte.",
        "Gli elenchi devono avere la stessa lunghezza, ma hanno {shortest} e {longest} valori.",
    )
    FAULT_ZERO = (
        "These inputs lead to a division by zero.",
        "Diese Eingaben führen zu einer Division durch null.",
        "Questi dati portano a una divisione per zero.",
    )
    FAULT_DOMAIN = (
        "The formula is not defined for these inputs.",
        "Die Formel ist für diese Eingaben nicht definiert.",
        "La formula non è definita per questi dati.",
    )
    FAULT_SIZE = (
        "The number is too large or too small.",
        "Die Zahl ist zu groß oder zu klein.",
        "Il numero è troppo grande o troppo piccolo.",
    )
    FAULT_PATTERN = (
        "Expected after “{read}”: {wanted}.",
        "Nach „{read}“ wird erwartet: {wanted}.",
        "Dopo «{read}» è previsto: {wanted}.",
    )
    FAULT_PATTERN_START = (
        "Expected at the start: {wanted}.",
        "Am Anfang wird erwartet: {wanted}.",
        "All’inizio è previsto: {wanted}.",
    )
    FAULT_PATTERN_REST = "Found: “{rest}”.", "Gefunden: „{rest}“.", "Trovato: «{rest}»."
    FAULT_TWO_WAYS = (
        "The code can be read two ways: as {first} and as {second}.",
        "Der Code ist mehrdeutig: {first} oder {second}.",
        "Il codice si può leggere in due modi: {first} oppure {second}.",
    )

    def __init__(self, english: str, german: str, italian: str) -> None:
        self.english = english
        self.by_language = {"en": english, "de": german, "it": italian}


FORM_WORDS = tuple(word for word in Word if word.name.startswith(("FORM_", "FAULT_")))

# A project that has translated all the others stays complete without these. The change list says when it lacks one.
OPTIONAL_WORDS = frozenset(
    (
        Word.ALL,
        Word.ENTER_A_NUMBER,
        Word.ENTER_A_NUMBER_IN,
        Word.FAMILY,
        Word.ENLARGE,
        Word.MAY_BE_LEFT_OUT,
        Word.ANY_NUMBER,
        *FORM_WORDS,
        Word.NOTES,
        Word.TEXTS,
        Word.NO_ROW_FOUND,
        Word.CANDIDATES_PASSING,
        Word.WHY_THEY_FAIL,
        Word.AND_MORE,
        Word.LIST_IS_SHORTENED,
    )
)
