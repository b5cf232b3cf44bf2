"""The form: every checklist in one page for a phone. It works offline and saves rows for the service log."""

import base64
import hashlib

from markupsafe import Markup

from reportgen.document.visit_sheet import meter_labels
from reportgen.document.work import Work
from reportgen.render.form.entries import form_sheet
from reportgen.render.formats import Volume
from reportgen.render.html.edition import HtmlEdition
from reportgen.render.html.pictures import picture_url
from reportgen.render.html.templates import asset_text, render_template
from reportgen.render.request import Request
from reportgen.version import __version__


def write(request: Request) -> dict[Volume, bytes]:
    assert request.results
    work = Work(request.results)
    script = asset_text("form.js", request.overrides) or ""
    page, notes = render_template(
        "form.html",
        request.overrides,
        say=HtmlEdition(request.edition, request.overrides, links=False),
        version=__version__,
        equipment=work.description.equipment,
        info=work.description.document,
        unissued=request.document.unissued,
        assets=[asset for asset in work.description.assets if asset.retired is None],
        sheets=[form_sheet(work, visit) for visit in work.plan.visits],
        meters={"hours" if meter == "h" else meter: label for meter, label in meter_labels(work).items()},
        picture_url=picture_url,
        script=Markup(script),
        # The page's policy lets this one script run, and nothing be fetched or sent.
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
    )
    request.problems += notes
    return {"form": page.encode()}
