"""Prints as JSON what FreeType reads of each face in some one-bit font files, with a checksum of its glyphs."""

import ctypes
import gzip
import io
import json
import sys
import zlib

import freetype


def describe(face):
    face.select_size(0)
    face.set_charmap(face.charmaps[0])
    slot = face._FT_Face.contents.glyph.contents
    bitmap = slot.bitmap
    checksum = count = 0
    for code, index in face.get_chars():
        # A Windows glyph of no width is one that the font lacks.
        if index == 0 or freetype.FT_Load_Glyph(face._FT_Face, index, 0) != 0:
            continue
        if is_windows and slot.advance.x == 0:
            continue
        count += 1
        line = f"{code} {slot.advance.x // 64}"
        rows = b""
        if bitmap.width and bitmap.rows:
            line += f" {bitmap.width} {slot.bitmap_left} {slot.bitmap_top}"
            data, pitch = ctypes.string_at(bitmap.buffer, bitmap.rows * bitmap.pitch), bitmap.pitch
            size = (bitmap.width + 7) // 8
            row_mask = ((2**bitmap.width - 1) << (size * 8 - bitmap.width)).to_bytes(size, "big")
            rows = bytearray(size * bitmap.rows)
            for column in range(size):
                rows[column::size] = data[column::pitch]
            mask = int.from_bytes(row_mask * bitmap.rows, "big")
            rows = (int.from_bytes(rows, "big") & mask).to_bytes(len(rows), "big")
        checksum = zlib.crc32(line.encode() + rows, checksum)
    return {
        "name": (face.family_name or b"").decode("latin-1"),
        "ascent": face.size.ascender // 64,
        "descent": -face.size.descender // 64,
        "count": count,
        "checksum": checksum,
    }


files = {}
for path in sys.argv[1:]:
    with (gzip.open if path.endswith(".gz") else open)(path, "rb") as file:
        content = file.read()
    is_windows = content[:4] != b"\1fcp"
    faces = range(freetype.Face(io.BytesIO(content)).num_faces)
    files[path] = [describe(freetype.Face(io.BytesIO(content), index)) for index in faces]
json.dump(files, sys.stdout)
