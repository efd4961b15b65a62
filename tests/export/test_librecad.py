"""LibreCAD must show what our PDF shows."""

import os
import shutil
import subprocess
from pathlib import Path

import pypdfium2
import pytest
from scipy import ndimage

from drawgear.export.dxf.document import sheet_dxf
from drawgear.export.pdf.drawing import sheet_pdf
from tests.support.sheet_faults import sheets_of

SAMPLES = Path(__file__).parents[2] / "samples"
PIXELS_PER_MM = 4


def ink(pdf):
    page = pypdfium2.PdfDocument(pdf)[0]
    return page.render(scale=PIXELS_PER_MM * 25.4 / 72, grayscale=True).to_numpy().squeeze() < 200


def share_near(these, those):
    """The share of one picture's ink that lies within 1 mm of the other's."""
    rows, columns = min(len(these), len(those)), min(these.shape[1], those.shape[1])
    distance = ndimage.distance_transform_edt(~those[:rows, :columns])
    return (distance[these[:rows, :columns]] <= PIXELS_PER_MM).mean()


@pytest.mark.skipif(not shutil.which("librecad") and not os.environ.get("CI"), reason="LibreCAD is not installed")
@pytest.mark.parametrize("sample", ["guide-example", "bevel", "worm", "cam-roller"])
def test_librecad_draws_what_the_pdf_shows(tmp_path, sample):
    for stem, sheet in sheets_of((SAMPLES / f"{sample}.toml").read_text(encoding="utf-8")).items():
        (tmp_path / f"{stem}.dxf").write_bytes(sheet_dxf(sheet))
        subprocess.run(
            ["librecad", "dxf2pdf", "-t", str(tmp_path), str(tmp_path / f"{stem}.dxf")],
            env=os.environ | {"QT_QPA_PLATFORM": "offscreen"},
            check=True,
            capture_output=True,
            timeout=120,
        )
        theirs, ours = ink((tmp_path / f"{stem}.pdf").read_bytes()), ink(sheet_pdf(sheet))
        shares = share_near(theirs, ours), share_near(ours, theirs)
        print(sample, stem, *(f"{share:.3f}" for share in shares))
        assert min(shares) >= 0.95


def test_the_pdf_is_vector_at_true_size():
    sheet = sheets_of((SAMPLES / "unshifted.toml").read_text(encoding="utf-8"))["mesh"]
    page = pypdfium2.PdfDocument(sheet_pdf(sheet))[0]
    assert [side * 25.4 / 72 for side in page.get_size()] == pytest.approx([841, 594], abs=0.01)
    assert not list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]))
    assert "Міжосьова відстань" in page.get_textpage().get_text_bounded()
