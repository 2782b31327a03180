"""A sound table of compression springs with 8 coils, and the same with typos."""

_HEADER = ["Type", "d [mm]", "D [mm]", "De [mm]", "Rate [N/mm]", "Mass [g]"]
_SIZES = [(1, 8), (1, 10), (1.6, 12.5), (1.6, 16), (2, 16), (2, 20), (2.5, 20), (2.5, 25), (3.2, 25), (3.2, 32)]
_SIZES += [(4, 32), (4, 40), (5, 40), (5, 50), (6.3, 50), (6.3, 63)]


def springs(*typos):
    """Each typo is (id, header, text)."""
    rows = {}
    for wire, coil in _SIZES:
        rate, mass = 79600 * wire**4 / (64 * coil**3), 0.155 * wire**2 * coil
        cells = [f"CS {wire}x{coil}", wire, coil, f"{coil + wire:g}", f"{rate:.2f}", f"{mass:.1f}"]
        rows[cells[0]] = dict(zip(_HEADER, map(str, cells), strict=True))
    for id_, header, text in typos:
        rows[id_][header] = text
    return "\n".join(",".join(cells) for cells in [_HEADER, *(row.values() for row in rows.values())]) + "\n"


SPRINGS = springs()
