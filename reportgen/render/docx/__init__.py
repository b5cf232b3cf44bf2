"""Word: the instruction with its cards, in named styles, fields and equations that can be edited."""

from reportgen.render.docx.volume import write_supplement, write_volume
from reportgen.render.formats import MAIN_VOLUMES, Volume
from reportgen.render.request import Request

__all__ = ["write"]


def write(request: Request) -> dict[Volume, bytes]:
    return {
        volume: (write_volume if volume in MAIN_VOLUMES else write_supplement)(request, volume)
        for volume in request.volumes("docx")
    }
