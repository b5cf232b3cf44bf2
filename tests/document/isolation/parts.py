"""Fault isolation and the crew, which share a chapter, as one part."""

from dataclasses import fields

from reportgen.document.content import SectionContent
from reportgen.document.crew import section as crew
from reportgen.document.isolation import section as isolation
from reportgen.document.plan import troubleshooting
from reportgen.document.work import Work


def both_parts(results):
    parts = [
        module.part(results) for module, result in ((isolation, results.isolation), (crew, results.crew)) if result
    ]
    parts.append(SectionContent(chapters=troubleshooting.chapters(Work(results))))
    return SectionContent(
        **{it.name: [each for part in parts for each in getattr(part, it.name)] for it in fields(SectionContent)}
    )
