"""Prints as JSON the advance, place and pixels of each glyph of some BDF files, as FreeType reads them."""

import json
import sys

import freetype

fonts = []
for path in sys.argv[1:]:
    face = freetype.Face(path)
    face.select_size(0)
    face.set_charmap(face.charmaps[0])
    glyphs = {}
    for code, index in face.get_chars():
        if index == 0:
            continue
        face.load_glyph(index)
        slot, bitmap = face.glyph, face.glyph.bitmap
        data = bytes(bitmap.buffer)
        rows = (data[y * bitmap.pitch : (y + 1) * bitmap.pitch] for y in range(bitmap.rows))
        bits = "".join("".join(f"{byte:08b}" for byte in row)[: bitmap.width] for row in rows)
        place = f"{bitmap.width} {slot.bitmap_left} {slot.bitmap_top} {bits}" if bits else ""
        glyphs[code] = f"{slot.advance.x // 64} {place}"
    fonts.append(glyphs)
json.dump(fonts, sys.stdout)
