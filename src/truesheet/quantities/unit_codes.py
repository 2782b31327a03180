"""The codes of UN/ECE Recommendation 20, by the printed symbol of the unit."""

from fractions import Fraction
from functools import cache

from truesheet.quantities.unit_system import load_standard_units
from truesheet.quantities.units import Unit

# A code is listed only where it means the very same unit: hp is 745.70 W here, which is BHP and not the electric K43.
_BY_KIND = {
    "ratio": "%:P1 ‰:NX ppm:59 ppb:61 pcs:H87 Stk:H87 pz:H87 mg/kg:NA mg/g:H64 µg/kg:J33 kg/kg:M29 ml/l:L19 ml/m³:H65",
    "rate": "%/K:H25 %/V:H95 %/bar:H96 %/m:H99 %/mm:J10 %/in:H98 %/°:H90 %/Ω:H89 1/K:C91 1/bar:F58 1/Pa:C96 1/psi:K93",
    "length": "pm:C52 nm:C45 µm:4H mm:MMT cm:CMT dm:DMT m:MTR km:KMT µin:M7 mil:77 in:INH ft:FOT yd:YRD mi:SMI",
    "reciprocal": "1/m:C92 1/cm:E90 1/in:Q24 1/m²:C93 1/m³:C86 1/cm³:H50 1/l:K63",
    "area": "µm²:H30 mm²:MMK cm²:CMK dm²:DMK m²:MTK ha:H18 km²:KMK in²:INK ft²:FTK yd²:YDK mi²:MIK",
    "section": "mm⁴:G77 m⁴:B83 in⁴:D69 ft⁴:N27",
    "volume": "mm³:MMQ cm³:CMQ dm³:DMQ m³:MTQ in³:INQ ft³:FTQ yd³:YDQ µl:4G ml:MLT cl:CLT dl:DLT l:LTR hl:HLT",
    "other volumes": "gal:GLL gal(US):GLL gal(UK):GLI floz(US):OZA floz(UK):OZI Nm³:NM3 Sm³:SM3",
    "mass": "µg:MC mg:MGM g:GRM kg:KGM t:TNE lb:LBR oz:ONZ ton(US):STN ton(UK):LTN",
    "mass by length": "mg/m:C12 g/m:GF g/mm:H76 kg/m:KL kg/mm:KW kg/km:M31 lb/in:PO lb/ft:P2 lb/yd:M84",
    "mass by area": "mg/m²:GO mg/cm²:H63 g/m²:GM g/cm²:25 g/mm²:N24 kg/m²:28 kg/cm²:D5 lb/ft²:FP oz/ft²:37 oz/yd²:ON",
    "density": "g/cm³:23 g/dm³:F23 g/m³:A93 kg/cm³:G31 kg/dm³:B34 kg/m³:KMQ t/m³:D41 mg/m³:GP µg/m³:GQ",
    "other densities": "µg/l:H29 mg/l:M1 g/l:GL g/ml:GJ kg/l:B35 lb/in³:LA lb/ft³:87 lb/yd³:K84 lb/gal:GE oz/in³:L39",
    "by mass": "m²/kg:D21 cm²/g:H15 m³/kg:A39 dm³/kg:N28 l/kg:H83 ml/kg:KX m²/l:E31 W/kg:WA N·m/kg:G19",
    "inertia": "kg·m²:B32 kg·cm²:F18 kg·mm²:F19 lb·in²:F20 lb·ft²:K65 kg·m:M94 g·mm:H84 oz·in:4Q oz·ft:4R lb·in:IA",
    "momentum": "kg·m/s:B31 kg·m²/s:B33 kg·m/s²:M77 N·s:C57 N·m·s:C53 N·s/m:C58 J·s:B18",
    "time": "ps:H70 ns:C47 µs:B98 ms:C26 s:SEC min:MIN h:HUR d:DAY yr:ANN",
    "frequency": "Hz:HTZ kHz:KHZ MHz:MHZ GHz:A86 1/s:C97 1/min:C94 1/h:H10 1/d:E91 1/yr:H09 1/a:H09 rpm:RPM",
    "speed": "mm/s:C16 cm/s:2M m/s:MTS km/s:M62 mm/min:H81 m/min:2X mm/h:H67 cm/h:H49 m/h:M60 km/h:KMH mm/yr:H66",
    "other speeds": "mm/a:H66 in/s:IU in/min:M63 ft/s:FS ft/min:FR fpm:FR ft/h:K14 mph:HM mi/h:HM",
    "acceleration": "mm/s²:M41 cm/s²:M39 m/s²:MSK in/s²:IV ft/s²:A73",
    "flow": "ml/s:40 ml/min:41 ml/h:G55 l/s:G51 l/min:L2 l/h:E32 l/d:LD m³/s:MQS m³/min:G53 m³/h:MQH m³/d:G52",
    "small flows": "cm³/s:2J cm³/min:G49 cm³/h:G48 dm³/s:J93 dm³/min:J92 dm³/h:E92 in³/s:G58 in³/min:G57 in³/h:G56",
    "gallons": "gpm:G2 gal/min:G2 gal(US)/min:G2 gal(UK)/min:G3 gph:G50 gal/h:G50 gal(US)/h:G50 gal(UK)/h:K27",
    "gas flow": "ft³/s:E17 cfm:2L ft³/min:2L cfh:2K ft³/h:2K Nm³/h:Q40 Nm³/d:Q39 Sm³/h:Q38 Sm³/d:Q37",
    "mass flow": "mg/s:F34 mg/h:4M g/s:F29 g/min:F28 g/h:F27 g/d:F26 kg/s:KGS kg/min:F31 kg/h:E93 kg/d:F30",
    "large flows": "t/h:E18 t/d:L71 t/yr:M89 t/a:M89 lb/s:K81 lb/min:K78 lb/h:4U kg/(m²·s):H56",
    "leakage": "mbar·l/s:F95 hPa·l/s:F93 bar·l/s:F91 Pa·l/s:F99 Pa·m³/s:G01",
    "angle": "°:DD arcmin:D61 arcsec:D62 rad:C81 mrad:C25 µrad:B97 °/s:E96 °/s²:M45 rad/s:2A rad/s²:2B °/m:H27",
    "force": "µN:B92 mN:C20 N:NEW kN:B47 MN:B73 kgf:B37 ozf:L40 lbf:C78 kip:M75 N/A:H40",
    "moment": "µN·m:B93 mN·m:D83 cN·m:J72 N·cm:F88 N·m:NU kN·m:B48 MN·m:B74 kgf·m:B38 N·m/A:F90",
    "other moments": "ozf·in:L41 lbf·in:F21 lbf·ft:M92 ft·lbf:85 lbf·ft/A:F22",
    "stiffness": "mN/m:C22 N/m:4P N/cm:M23 N/mm:F47 kN/m:N31 lbf/in:F48 lbf/ft:F17 N·m/rad:M93 N·m/°:F89",
    "pressure": "µPa:B96 mPa:74 Pa:PAL daPa:H75 hPa:A97 kPa:KPA MPa:MPA GPa:A89 µbar:B85 mbar:MBR bar:BAR kbar:KBA",
    "stress": "N/m²:C55 N/cm²:E01 N/mm²:C56 kN/m²:KNM kgf/m²:B40 kgf/cm²:E42 kgf/mm²:E41 psi:PS lbf/in²:PS ksi:N20",
    "columns": "atm:ATM Torr:UA mmHg:HN inHg:F79 mmH₂O:HP mH₂O:N23 inH₂O:F78 ftH₂O:K24",
    "other pressures": "psig:64 psia:80 psf:K85 lbf/ft²:K85 Pa/m:H42 hPa/m:P82 kPa/m:P81 Pa/K:C64 bar/K:F81",
    "viscosity": "cP:C7 mPa·s:C24 Pa·s:C65 N·s/m²:N36 cSt:4C mm²/s:C17 cm²/s:M81 m²/s:S4 in²/s:G08 ft²/s:S3",
    "energy": "mJ:C15 J:JOU kJ:KJO MJ:3B GJ:GV W·s:J55 Wh:WHR W·h:WHR kWh:KWH kW·h:KWH MWh:MWH GWh:GWH",
    "energy content": "J/g:D95 J/kg:J2 kJ/kg:B42 MJ/kg:JK J/m:B12 J/m²:B13 J/cm²:E43 J/m³:B8 MJ/m³:JM kWh/m³:E46",
    "power": "nW:C49 µW:D80 mW:C31 W:WTT kW:KWT MW:MAW GW:A90 J/s:P14 kJ/h:P20 hp:BHP CV:A25 PS:N12 ft·lbf/s:A74",
    "power density": "W/m:H74 mW/m²:C32 W/m²:D54 W/cm²:N48 W/in²:N49 W/m³:H47",
    "alternating": "mVA:M35 VA:D46 V·A:D46 kVA:KVA MVA:MVA var:D44 kvar:KVR Mvar:MAR kVAh:C79 kvarh:K3 Mvarh:MAH",
    "current": "pA:C70 nA:C39 µA:B84 mA:4K A:AMP kA:B22 A/m:AE A/cm:A2 kA/m:B24 A/m²:A41 A/cm²:A4 A/mm²:A7 A²·s:H32",
    "voltage": "µV:D82 mV:2Z V:VLT kV:KVT MV:B78 VAC:2G VDC:2H V/s:H46 V/µs:H24 V/K:D48 mV/K:D49 V/bar:G60 mA/bar:F59",
    "field": "µV/m:C3 mV/m:C30 V/m:D50 V/cm:D47 V/mm:D51 kV/m:B55 MV/m:B79",
    "charge": "pC:C71 nC:C40 µC:B86 mC:D86 A·s:A8 mAh:E09 Ah:AMH A·h:AMH kAh:TAH",
    "resistance": "µΩ:B94 mΩ:E45 Ω:OHM kΩ:B49 MΩ:B75 GΩ:A87 mΩ/m:F54 Ω/m:H26 Ω/km:F56 MΩ/m:H37 MΩ/km:H36",
    "resistivity": "µΩ·m:B95 mΩ·m:C23 Ω·cm:C60 Ω·m:C61 Ω·km:M24 kΩ·m:B50 MΩ·m:B76 MΩ·km:H88",
    "conductance": "µS:B99 mS:C27 S:SIE nS/cm:G44 µS/cm:G42 µS/m:G43 mS/cm:H61 S/cm:H43 S/m:D10 MS/m:B77",
    "capacitance": "pF:4T nF:C41 µF:4O mF:C10 F:FAR pF/m:C72 nF/m:C42 µF/m:B89 µF/km:H28 F/m:A69",
    "inductance": "nH:C43 µH:B90 mH:C14 H:81 nH/m:C44 µH/m:B91 H/m:A98",
    "magnetism": "mWb:C33 Wb:WEB nT:C48 µT:D81 mT:C29 T:D33 Gs:76 kGs:78",
    "temperature": "K:KEL Δ°C:KEL °C:CEL °F:FAH K/s:F12 K/min:F11 K/h:F10 µm/K:F50 mm/K:F53 m/K:F52",
    "heat": "cal:D70 kcal:E14 Btu:BTU Btu/h:2I Btu/min:J44 Btu/lb:AZ Btu/ft³:N58 J/K:JE kJ/K:B41",
    "heat flow": "W/K:D52 K/W:B21 W/(m·K):D53 W/(m²·K):D55 m²·K/W:D19 K·m/W:H35 J/(kg·K):B11 kJ/(kg·K):B43",
    "light": "mcd:P34 cd:CDL cd/m²:A24 lm:LUM lm/W:B61 lm/m²:B60 lm·h:B59 lx:LUX klx:KLX lx·h:B63 fc:P27",
    "levels": "dB:2N dB/m:H52 dB/km:H51 dBm:DBM dBW:DBW phon:C69 sone:D15 pH:Q30 MHz·km:H39",
    "substance": "µmol:FH mmol:C18 mol:C34 kmol:B45 mol/l:C38 mmol/l:M33 mol/m³:C36 mol/kg:C19 g/mol:A94 kJ/mol:B44",
}
UNIT_CODES = {symbol: code for pairs in _BY_KIND.values() for symbol, code in (p.split(":") for p in pairs.split())}
PIECE = "C62"

_Key = frozenset[tuple[str, Fraction]]


def find_unit_code(unit: Unit) -> str | None:
    """None for a project's own unit, whatever its symbol."""
    if not unit.factors or any(atom.origin == "project" for atom, _ in unit.factors):
        return None
    return UNIT_CODES.get(unit.symbol) or _index_codes().get(_make_key(unit))


@cache
def _index_codes() -> dict[_Key, str]:
    units = load_standard_units()
    return {_make_key(units.parse(symbol)): code for symbol, code in reversed(UNIT_CODES.items())}


def _make_key(unit: Unit) -> _Key:
    """The same in whatever order its factors are, and with either sign for the litre."""
    symbols = [atom.symbol[:-1] + "l" if atom.symbol.endswith("L") else atom.symbol for atom, _ in unit.factors]
    pairs = list(zip(symbols, (power for _, power in unit.factors), strict=True))
    return frozenset((symbol, power * pairs.count((symbol, power))) for symbol, power in pairs)
