"""Pictures as PDF/A needs them, and the same on every machine."""

import io
from contextlib import suppress
from xml.etree import ElementTree

from PIL import Image, ImageCms, ImageOps

from reportgen.render.fonts import FAMILIES

_SIXTEEN_BITS = ("I", "I;16", "I;16B")
_OWN_FONTS = f"text, tspan, textPath, a {{ font-family: {','.join(FAMILIES)} !important }}"


def archival_picture(data: bytes, media_type: str) -> bytes:
    """A picture that cannot be read comes back as it is, for WeasyPrint to report."""
    with suppress(OSError, ValueError, SyntaxError):
        return _in_own_fonts(data) if media_type == "image/svg+xml" else _in_screen_colours(data)
    return data


def _in_own_fonts(svg: bytes) -> bytes:
    """The fonts that an SVG names would be looked for among the system's."""
    root = ElementTree.fromstring(svg)
    ElementTree.SubElement(root, "{http://www.w3.org/2000/svg}style").text = _OWN_FONTS
    return bytes(ElementTree.tostring(root))


def _in_screen_colours(data: bytes) -> bytes:
    """The file declares sRGB, which rules out CMYK; and WeasyPrint cannot write 16 bits of grey."""
    converted = io.BytesIO()
    with Image.open(io.BytesIO(data)) as image:
        if image.mode == "CMYK":
            _cmyk_to_rgb(ImageOps.exif_transpose(image)).save(converted, "JPEG", quality=95, icc_profile=None)
        elif image.mode in _SIXTEEN_BITS:
            image.convert("I").point(lambda value: value / 257).convert("L").save(converted, "PNG")
    return converted.getvalue() or data


def _cmyk_to_rgb(image: Image.Image) -> Image.Image:
    if profile := image.info.get("icc_profile"):
        with suppress(ImageCms.PyCMSError):
            rgb = ImageCms.profileToProfile(
                image, io.BytesIO(profile), ImageCms.createProfile("sRGB"), outputMode="RGB"
            )
            if rgb is not None:
                return rgb
    return image.convert("RGB")
