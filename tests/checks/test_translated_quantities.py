"""The translations here are model-translated."""

import random

import pytest

from truesheet.checks.translations import compare_translation, parse_locale
from truesheet.findings import Collector, Location
from truesheet.model.catalog import Translation
from truesheet.model.text import Wording

# The two languages, the source, and its translation.
RIGHT = """
en de | Load up to 1,500 kg. | Last bis 1.500 kg.
en de | Load up to 1,500 kg. | Last bis zu 1500 Kilogramm.
en de_CH | 12,500.5 N | 12’500.5 N
en de_CH | 1.500 mm | 1,500 mm
de en | 1.234.567,8 km | 1,234,567.8 km
de en | Spalt 1,500 mm | Gap 1.5 mm
en fr | 1,500.25 kg | 1 500,25 kg
en hi | 1,500,000 km | 15,00,000 km
en de | A gap of 0.125 mm | Ein Spalt von 0.125 mm
en de | A gap of .5 mm | Ein Spalt von 0,50 mm
en ar | 25 mm | ٢٥ mm
en de | 1.5 m long | 1500 mm lang
en de | 2 million cycles | 2 000 000 Zyklen
en de | 2·10<sup>6</sup> cycles | 2 Mio. Zyklen
en it | 10<sup>6</sup> cycles | 10⁶ cicli
en de | 3000 rpm | 3000 min<sup>-1</sup>
en de | 5 mm<!-- was 6 mm --> wide | 5 mm breit
en de | 15[^a] mm | 15 mm[^a]
en de | 5 mm<sup>2</sup> | 5 mm²
en de | 1/2 turn | eine halbe Umdrehung
en de | 1 1/2 in | 1½ Zoll
en de | Sizes 1/2 | Größen 1 und 2
en de | Size 25 100 mm long | Größe 25, Länge 100 mm
en de | Valid from 03/01/2027. | Gültig ab 01.03.2027.
en de | Valid from March 1st, 2027. | Gültig ab 1.3.2027.
de it | Gültig ab 1. März 2027. | Valido dal 1° marzo 2027.
en de | Issue 2027-03-01 | Ausgabe 01.03.27
en de | Issue 03/2027 | Ausgabe März 2027
en pl | From 1 March 2027 | Od 1 marca 2027 r.
en ja | 1 March 2027 | 2027年3月1日
en de | Use two screws. | 2 Schrauben verwenden.
en de | Use 24 screws. | Vierundzwanzig Schrauben verwenden.
it en | Usare ventuno viti. | Use 21 screws.
de en | Zweihundert Stück | 200 pieces
en de | A 4-row guide | Eine vierreihige Führung
en de | Grease twice a year. | 2-mal jährlich schmieren.
en it | Wait 1 h. | Attendere un'ora.
de en | 1 Stunde warten. | Wait an hour.
en pl | With 2 screws | Z dwiema śrubami
en de | The two rails | Beide Schienen
en de | Screw M8x1.25, 8.8, DIN EN ISO 4762:2004-06 | Schraube M8 × 1,25 nach DIN EN ISO 4762:2004-06, 8.8
en de | Steel 1.4301 or S235JR, IP 65 | Stahl 1.4301 oder S235JR, IP65
en de | Bearing 6205-2RS, see 4.2.1 | Lager 6205-2RS, siehe 4.2.1
en de | Rail 4 in the slide | Schiene 4 des Schlittens
en de | Turn screw 3 by hand | Schraube 3 um die Achse drehen
en it | Size 3 has a seal, to DIN 5 | La taglia 3 ha una tenuta, secondo DIN 5
en de | Store above -20 °C. | Über −20 °C lagern.
en de | Down to -20 °C | Bis 20 Grad unter Null
en it | Down to −20 °C | Fino a meno 20 °C
en de | From -20 to +80 °C | Von –20 °C bis 80 °C
en it | -20…80 °C | tra -20 e 80 °C
en de | 5-10 mm | 5 – 10 mm
en de | 5 mm-10 mm | 5 bis 10 mm
en de | Up to 5 mm | Max. 5 mm
en de | Gap - 5 mm | Spalt: 5 mm
en de | A 10 mm plate | Eine 10-mm-Platte
en de | 25 Nm | 25 N·m
en it | 25 newton metres | 25 Nm
en de | 5 N/mm2 | 5 MPa
en it | 3000 revolutions per minute | 3000 giri/min
en de | 5 metres per second | 5 m/s
en de | 5 mm per side | 5 mm je Seite
en de | after 100 m | nach 100 Metern
en de | after 500 operating hours | nach 500 Betriebsstunden
en it | after {{ t }} hours | dopo {{ t }} h
en de | Length 5 mm | Länge in mm: 5
en de | €5 each | je 5 EUR
en ru | 25 mm and 3 kN | 25 мм и 3 кН
en pl | 25 mm | 25 milimetrów
en de | 90° | 90 Grad
en de | Play ≤ 3 mm | Spiel höchstens 3 mm
en de | Play <= 3 mm | Spiel ≤ 3 mm
en it | 3 mm max. | non più di 3 mm
en de | 3 mm or more | mindestens 3 mm
en de | The play must not exceed 3 mm. | Das Spiel darf 3 mm nicht überschreiten.
en it | At most 3 mm | Non deve superare i 3 mm
en de | Do not use above 80 °C. | Nur unter 80 °C verwenden.
en de | Loads above 5 kN are not permitted. | Lasten über 5 kN sind unzulässig.
en de | A maximum load of 5 kN | Die Höchstlast beträgt 5 kN
en de | Wait 10 min. | 10 Minuten warten.
en de | min. 5 mm max. 8 mm | mindestens 5 mm, höchstens 8 mm
en pl | At least 3 mm | Co najmniej 3 mm
en de | +/-0.1 mm | ±0,1 mm
en de | Use 5 mm screws for 10 mm plates. | Für 10-mm-Platten 5-mm-Schrauben verwenden.
en de | Width 20 mm, height 30 mm | Höhe 30 mm, Breite 20 mm
en de | M8: 25 Nm; M10: 49 Nm | M10: 49 Nm; M8: 25 Nm
en de | Raise it from 8 to 12 mm. | Von 8 auf 12 mm anheben.
en de | At 80 °C and 5 bar | Bei 5 bar und 80 °C
en de | 5 W/mK, 80 °C, 70 dB(A), 60 HRC | 5 W/(m·K), 80 ° C, 70 dBA, 60 HRc
en de | Part 123.456, version 2.100 | Teil 123.456, Version 2.100
en it | the 2nd hole | il 2° foro
en pl | 3000 rpm, 2 hours | 3000 obr./min, 2 godz.
en zh | Temperature -20 °C | 温度-20 °C
en de | 4 T-slots and 3 bars | 4 Nuten und 3 Stangen
en it | Size 25 and up | Dalla taglia 25
en de | Use 5 mm screws for 10 mm rails. | Für 10-mm-Schienen 5-mm-Schrauben verwenden.
en da | Use 5 screws. | Brug fem skruer.
en de | CO₂ content | Gehalt an Kohlendioxid
en de | Wait 30 minutes. | Eine halbe Stunde warten.
en it | Wait 30 minutes. | Attendere mezz'ora.
de en | Eine Viertelstunde warten. | Wait 15 min.
en de | Pressure in bar (see note) | Druck [bar] (s. Hinweis)
en de | Speed in rpm | Drehzahl in 1/min
en de | Speed [rpm] | Drehzahl [min-1]
en de | Minimum and maximum | Höchstwert und Mindestwert
en it | 24 V DC | 24 V CC
en it | A 5 mm gap at G 1/2 | I 5 mm di gioco a G1/2
"""
DOUBTFUL = """
en de | Pressure in bar | Druck in MPa
en it | Mass [kg] | Massa [g]
en de | Maximum pressure | Mindestdruck
de it | Mindestlast | Carico massimo
en de | Supply 24 V DC | Versorgung 24 V AC
en it | Supply 230 VAC | Alimentazione 230 V in corrente continua
en de | Thread G 1/2 | Gewinde R 1/2
en de | Shaft 20 h7 | Welle 20 H7
en it | Open half a turn. | Aprire di un quarto di giro.
en de | Load up to 1,500 kg. | Last bis 1,500 kg.
de en | Last 1.500 kg | Load 1.500 kg
en pl | Gap 1.250 mm | Szczelina 1.250 mm
en de | Offset -5 mm | Versatz 5 mm
en de | 20 +0.2/-0.1 mm | 20 -0,2/+0,1 mm
en de | Offset -{{ x }} | Versatz {{ x }}
en de | {{ x }} hours | {{ x }} Minuten
en it | 2 inches | 2 mm
en de | 80 °F | 80 °C
en de | 5 mm² | 5 mm
en de | 5 m/s | 5 m/min
en de | 5 hp | 5 PS
en de | €5 | $5
en de | Tighten to 25 Nm. | Mit 25 anziehen.
en ru | 25 mm | 25 см
en de | 25 Nm at 80 °C | 80 Nm bei 25 °C
en de | Play ≤ 3 mm | Spiel < 3 mm
en de | Play < 3 mm | Spiel > 3 mm
en de | Play ≤ 3 mm | Spiel 3 mm
en de | Play ±3 mm | Spiel 3 mm
en de | Play ±3 mm | Spiel +3 mm
en de | F ≤ C | F ≥ C
en de | At least 3 mm | Höchstens 3 mm
en it | max. {{ x }} | min. {{ x }}
de it | Mindestens 3 mm | Al massimo 3 mm
en de | 3 mm or more | 3 mm oder weniger
en de | Not more than 3 mm | Mehr als 3 mm
en de | Store above 5 °C. | Unter 5 °C lagern.
en de | Do not store below 5 °C. | Nicht über 5 °C lagern.
en de | The play must not exceed 3 mm. | Das Spiel darf 3 mm nicht unterschreiten.
en de | The maximum load is 5 kN. | Die Mindestlast beträgt 5 kN.
en de | Up to 5 kN | 5 kN
en pl | max. 5 kN | min. 5 kN
en de | From {{ 8 mm }} to {{ 12 mm }}. | Von {{ 12 mm }} bis {{ 8 mm }}.
en it | 8–12 mm | tra 12 e 8 mm
en de | 8 to 12 mm | 8 oder 12 mm
en de | 40 × 20 mm | 20 × 40 mm
en de | C and D are 5 and 8 kN | C und D betragen 8 und 5 kN
en de | 5 to 8 times | das 8- bis 5-Fache
en de | 1,500 cycles | 1,500 Zyklen
en de | More than 5 mm | Mindestens 5 mm
en de | From 5 mm | Bis 5 mm
en de | Use 4 screws with 2 washers. | 2 Schrauben mit 4 Scheiben verwenden.
en de | ![5 mm gap](a) | ![6 mm Spalt](a)
en fr | Use 4 screws. | Utiliser des vis.
en de | Taper 1:10 | Kegel 10:1
en de | Width 20 mm, height 30 mm | Breite 30 mm, Höhe 20 mm
en de | Width 20 mm, height 30 mm | Höhe 20 mm, Breite 30 mm
en fi | Gap 20 mm, play 30 mm | Rako 30 mm, välys 20 mm
en de | M8: 25 Nm; M10: 49 Nm | M8: 49 Nm; M10: 25 Nm
en de | 25 Nm for M8 and 49 Nm for M10 | 49 Nm für M8 und 25 Nm für M10
en de | min. 5 mm, max. 8 mm | min. 8 mm, max. 5 mm
en de | Tighten to 12 Nm. | Fest anziehen.
en de | Tighten to 1 Nm. | Eine Schraube fest anziehen.
en de | Leave 1.2 mm. | Abstand lassen.
en de | Use 4 screws. | Schrauben verwenden.
en de | Use two screws. | Drei Schrauben verwenden.
en de | Use 2 screws. | Drei Schrauben verwenden.
en de | Wait two hours. | Zwei Minuten warten.
fi en | Kaksi ruuvia | 2 screws
en de | Force F<sub>1</sub> | Kraft F₂
en de | 2 million | 2 Milliarden
en de | 10⁶ cycles | 10⁵ Zyklen
en de | 10⁶ cycles | 10⁻⁶ Zyklen
en de | From 1 March 2027 | Ab 1. Mai 2027
"""
WRONG = """
en de | Wait 45 minutes. | Eine halbe Stunde warten.
en de | Wear of 2.5 mm. | Abrieb von 25 mm.
en de | Store above -20 °C. | Über 20 °C lagern.
de en | Bei 20 °C | At −20 °C
en de | Tighten to 25 Nm. | Mit 25 kNm anziehen.
en de | Play ≤ 3 mm. | Spiel ≥ 3 mm.
en de | 10<sup>6</sup> cycles | 106 Zyklen
en de | Use two screws. | 3 Schrauben verwenden.
en de | Use 40 screws. | Schrauben verwenden.
en de | {{ x }} mm long | {{ x }} cm lang
en de | 25 millimetres | 25 Zentimeter
en_GB de | From 03/01/2027 | Ab 01.03.2027
en de | 10<sup>-6</sup> m | 10<sup>6</sup> m
en de | Screw M8 | Schraube M10
en de | ISO 4762 | ISO 4726
en de | From 03/01/2027 | Ab 02.03.2027
"""


def compare(languages, source, target):
    findings, locales = Collector(), map(parse_locale, languages.split())
    compare_translation(Wording(source, Location("a.md")), Translation(target, Location("a.po")), *locales, findings)
    return findings.findings


@pytest.mark.parametrize(
    ("line", "severities"),
    [
        (line, severities)
        for lines, severities in ((RIGHT, []), (DOUBTFUL, ["warning"]), (WRONG, ["error"]))
        for line in lines.strip().split("\n")
    ],
)
def test_quantities_are_compared(line, severities):
    found = compare(*line.split(" | "))
    assert [finding.severity for finding in found] == severities, [finding.message for finding in found]


def test_a_message_quotes_both_texts_with_their_placeholders():
    [finding] = compare("en de", "From {{ 8 mm }} to {{12 mm}} at 5 N.", "Von {{ 12 mm }} bis {{ 8 mm }} bei 5 kN.")
    assert finding.message == "this translation has '5 kN' where the source has '5 N'"
    assert (
        finding.notes[0] == "it also has '{{ 12 mm }} bis {{ 8 mm }}' where the source has '{{ 8 mm }} to {{ 12 mm }}'"
    )


def test_any_text_agrees_with_itself_and_a_further_number_is_found():
    pieces = [
        *"0123456789.,-−+±≤>/:×^⁶₂½'()  ",
        " mm",
        " to ",
        "max. ",
        "not ",
        " two ",
        "{{ x }}",
        "e",
        "2027",
        " May ",
    ]
    chance = random.Random(1)
    for _ in range(400):
        text = "".join(chance.choices(pieces, k=chance.randint(1, 14)))
        assert compare("en en", text, text) == [], text
        assert compare("en en", text, f"{text}; 777 kN"), text
