"""Fault isolation and the crew, which share a chapter, as one part."""

from dataclasses import fields

from reportgen.document.crew import section as crew
from reportgen.document.isolation import section as isolation
from reportgen.document.part import Part


def both_parts(results):
    parts = [
        module.part(results) for module, result in ((isolation, results.isolation), (crew, results.crew)) if result
    ]
    return Part(**{it.name: [each for part in parts for each in getattr(part, it.name)] for it in fields(Part)})
