"""Redraws the sheets of docs/images/ from the samples, and docs/gallery.md:  python scripts/pictures.py"""

from pathlib import Path

import pypdfium2

import drawgear
from drawgear.project.rendering import Rendering

ROOT = Path(__file__).resolve().parent.parent
WIDTH = 1800  # pixels
# A picture's name, its caption, the sample and the sheet.
PICTURES = (
    ("kinematics", "Kinematics of a linkage", "shaper", "kinematics"),
    ("forces", "Forces", "shaper", "forces"),
    ("flywheel", "The flywheel", "shaper", "flywheel"),
    ("mesh", "The involute mesh", "guide-example", "mesh"),
    ("cutting", "The blocking contour and the cutting", "code-146", "cutting"),
    ("internal", "An internal pair", "internal", "mesh"),
    ("rack", "A rack and pinion", "rack", "mesh"),
    ("planetary", "A planetary train", "planetary", "planetary"),
    ("cam", "A disc cam", "cam-roller", "cam"),
    ("cam-cone", "A conical cam", "cam-cone", "cam"),
    ("bevel", "A bevel pair", "bevel", "bevel"),
    ("worm", "A worm pair", "worm", "worm"),
    ("crossed", "A screw pair", "crossed", "crossed"),
    ("hypoid", "A hypoid pair", "hypoid", "hypoid"),
    ("profile", "Equal-strength teeth", "equal-strength", "profile"),
)


def main() -> None:
    gallery = ["# Gallery\n\nEvery kind of sheet, as `drawgear build` makes it from a sample.\n"]
    for name, caption, sample, sheet in PICTURES:
        rendering = Rendering(drawgear.calculate(ROOT / "samples" / f"{sample}.toml"))
        page = pypdfium2.PdfDocument(rendering.makers()[f"{sheet}.pdf"]())[0]
        picture = page.render(scale=2 * WIDTH / page.get_width(), grayscale=True).to_pil().reduce(2)
        picture.quantize(16).save(ROOT / "docs" / "images" / f"{name}.png", optimize=True)
        gallery.append(f"## {caption}\n\n`{sheet}.pdf` of `samples/{sample}.toml`\n\n![{caption}](images/{name}.png)\n")
    (ROOT / "docs" / "gallery.md").write_text("\n".join(gallery), encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
