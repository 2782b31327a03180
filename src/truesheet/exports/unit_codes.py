"""The codes of UN/ECE Recommendation 20, by the printed symbol of the unit."""

from truesheet.quantities.units import Unit

_BY_KIND = {
    "ratio": "%:P1 ‰:NX ppm:59",
    "length": "nm:C45 µm:4H mm:MMT cm:CMT dm:DMT m:MTR km:KMT µin:M7 mil:77 in:INH ft:FOT yd:YRD mi:SMI",
    "area": "mm²:MMK cm²:CMK dm²:DMK m²:MTK in²:INK ft²:FTK",
    "volume": "mm³:MMQ cm³:CMQ dm³:DMQ m³:MTQ in³:INQ ft³:FTQ µl:4G ml:MLT mL:MLT cl:CLT dl:DLT l:LTR L:LTR gal:GLL",
    "mass": "µg:MC mg:MGM g:GRM kg:KGM t:TNE lb:LBR oz:ONZ",
    "density": "g/m:GF kg/m:KL lb/ft:P2 g/m²:GM kg/m²:28 g/cm³:23 kg/dm³:B34 kg/m³:KMQ",
    "time": "ns:C47 µs:B98 ms:C26 s:SEC min:MIN h:HUR d:DAY",
    "frequency": "Hz:HTZ kHz:KHZ MHz:MHZ GHz:A86 1/s:C97 1/min:C94 rpm:RPM",
    "motion": "mm/s:C16 m/s:MTS m/min:2X km/h:KMH ft/s:FS ft/min:FR mph:HM m/s²:MSK",
    "flow": "l/min:L2 L/min:L2 m³/h:MQH m³/s:MQS gpm:G2 cfm:2L kg/s:KGS",
    "angle": "°:DD arcmin:D61 arcsec:D62 rad:C81 mrad:C25",
    "force": "mN:C20 N:NEW kN:B47 MN:B73 kgf:B37 lbf:C78 N·m:NU mN·m:D83 kN·m:B48 N/m:4P",
    "pressure": "Pa:PAL hPa:A97 kPa:KPA MPa:MPA GPa:A89 mbar:MBR bar:BAR N/m²:C55 N/mm²:C56 psi:PS",
    "energy": "J:JOU kJ:KJO MJ:3B Wh:WHR kWh:KWH MWh:MWH mW:C31 W:WTT kW:KWT MW:MAW VA:D46 kVA:KVA",
    "electricity": "µA:B84 mA:4K A:AMP kA:B22 mV:2Z V:VLT kV:KVT Ah:AMH Ω:OHM kΩ:B49 MΩ:B75 pF:4T nF:C41 µF:4O",
    "other": "K:KEL °C:CEL °F:FAH cSt:4C cd:CDL lm:LUM lx:LUX",
    "acoustics": "dB:2N dBm:DBM dBW:DBW phon:C69 sone:D15",
    "alternating": "VAC:2G VDC:2H var:D44 kvar:KVR kVAh:C79 MV:B78 pA:C70 nA:C39 GΩ:A87 nW:C49 µW:D80",
    "charge and flux": "pC:C71 nC:C40 µC:B86 mC:D86 mWb:C33 nT:C48 Gs:76 kGs:78",
    "heat": "cal:D70 kcal:E14 Btu:BTU Btu/h:2I Btu/lb:AZ CV:A25 PS:A25",
    "fluids": "cP:C7 µPa:B96 µbar:B85 atm:ATM psig:64 psia:80 cfh:2K scf:5I",
    "small and large": "ppb:61 pm:C52 µN:B92 yr:ANN",
}
UNIT_CODES = {symbol: code for pairs in _BY_KIND.values() for symbol, code in (p.split(":") for p in pairs.split())}
PIECE = "C62"


def find_unit_code(unit: Unit) -> str | None:
    """None for a project's own unit, whatever its symbol."""
    return None if any(atom.origin == "project" for atom, _ in unit.factors) else UNIT_CODES.get(unit.symbol)
