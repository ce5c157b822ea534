"""Renders exported models in Blender from the front, left and back, to be looked at beside reference pictures.

Usage: look.py PICTURE.png MODEL.glb...
"""

import sys
import tempfile
from pathlib import Path

import stage
from PIL import Image

SIZE = 400
ANGLES = (0, 90, 180)


def main(picture: Path, models: list[Path]) -> None:
    sheet = Image.new("RGBA", (SIZE * len(ANGLES), SIZE * len(models)), "#606870")
    with tempfile.TemporaryDirectory() as folder:
        view = Path(folder) / "view.png"
        for row, model in enumerate(models):
            stage.load(model)
            for column, degrees in enumerate(ANGLES):
                stage.photograph(view, degrees, SIZE)
                with Image.open(view) as image:
                    sheet.alpha_composite(image, (column * SIZE, row * SIZE))
    sheet.save(picture)


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(model) for model in sys.argv[2:]])
