"""Tells the language of a table from the words that catalogs use."""

import re
from collections.abc import Iterable

# Model-compiled. A word that begins with - is also the end of a compound. One that two languages have counts for none.
_WORDS = {
    "de": """und oder der die das mit ohne für bei nach von bis ab auf aus nur alle je pro zzgl inkl nicht ist sind
        typ stand artikel nr masse hub last innen außen anfrage stahl ja nein zulässig -größe -groesse -maß -maße -länge
        -laenge -breite -höhe -hoehe -tiefe -gewicht -messer -stärke -dicke -zahl -kraft -druck -strom -preis -preise
        -zeit -stoff -gewinde -nummer -ung -ungen -keit -heit -bereich -temperatur -getriebe -motoren -moment -klasse
        -liste -tabelle -gruppe -tarif -farbe -menge -stück -weite -schnitt -anschluss -reihe -lager -teil -grad
        -linie""",
    "it": """il lo la gli di del della delle dei da con senza per e su non sono tutte tutti tipo codice modello articolo
        taglia misura misure peso massa lunghezza larghezza altezza profondità diametro spessore carico coppia potenza
        corrente velocità portata prezzo prezzi listino materiale filetto filettatura foro corsa passo dimensioni forza
        quantità temperatura esterno interno dinamico statico nominale acciaio richiesta giri serie rendimento colore
        massimo massima minimo grandezza durata -zione -zioni -sione""",
    "en": """the and or of with without for at from to only all per not is are type size part number item model code
        name weight mass length width height depth diameter thickness bore load torque power current voltage speed
        pressure flow price prices cost thread stroke pitch dimensions force quantity temperature outer inner outside
        inside dynamic static rated rating steel request description series efficiency area life range noise hardness
        viscosity supply density capacity order wall head hole holes list unit units stock frequency properties yes""",
    "fr": """le la les des du de et ou avec sans pour sur type taille poids masse longueur largeur hauteur diamètre
        épaisseur charge couple puissance courant tension vitesse pression débit prix référence désignation code force
        dimensions matière course température filetage acier description""",
    "es": """el la los las de del y con sin para por tipo tamaño peso masa longitud ancho altura diámetro espesor carga
        potencia corriente velocidad presión caudal precio código modelo referencia temperatura rosca acero serie
        nominal dimensiones medidas -ción""",
}
_KNOWN = ("de", "it", "en")
_PATTERNS = {
    language: re.compile("|".join(word.replace("-", r"\w*") for word in words.split()))
    for language, words in _WORDS.items()
}


def find_language(texts: Iterable[str]) -> str | None:
    """German, Italian or English. None unless it has two words or more, and over twice as many as all others."""
    words = {
        word.lower()
        for text in texts
        for word in re.findall(r"[^\W\d_]{2,30}", text)
        if word[1:].islower() or len(word) > 3
    }
    votes = [[language for language, pattern in _PATTERNS.items() if pattern.fullmatch(word)] for word in words]
    own = [vote[0] for vote in votes if len(vote) == 1]
    best = max(_PATTERNS, key=own.count)
    backing = sum(best in vote for vote in votes)
    is_sure = own.count(best) > 2 * (len(own) - own.count(best)) and backing > 1
    return best if is_sure and best in _KNOWN else None
