"""Collate a reader's file as `hanli collate` does, without reading the edition each time."""

import pytest

from builder.collate.recognition import Recogniser
from builder.collate.reference import Reference
from builder.collate.witness import collate_copy
from builder.read.documents.formats import read_documents


@pytest.fixture(scope="session")
def references(collated):
    fold = collated["sifen"].collations["siku"].reference.fold
    return {
        key: Reference(each.treatise, list(each.readings), fold, fill_gaps=True)
        for key, each in collated.items()
    }


@pytest.fixture(scope="session")
def collate_file(references):
    def collate(treatise, path):
        reference = references[treatise]
        survey = Recogniser(reference).survey(read_documents(path)[0].text)
        return collate_copy("copy", reference, survey.text)

    return collate
