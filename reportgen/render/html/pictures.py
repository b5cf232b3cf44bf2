"""Pictures as addresses that hold their own bytes."""

import base64

from reportgen.description.models import Picture


def data_url(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{base64.b64encode(data).decode()}"


def picture_url(picture: Picture) -> str:
    return data_url(picture.media_type, picture.data)
