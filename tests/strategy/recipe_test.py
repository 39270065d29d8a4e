"""The code in docs/reproducibility.md, run without the library, gives the golden draws."""

import doctest
import re
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
PAGE = (HERE.parent.parent / "docs" / "reproducibility.md").read_text(encoding="utf-8")


def load_recipe():
    recipe = {}
    exec("\n".join(re.findall(r"```python\n(.*?)```", PAGE, re.DOTALL)), recipe)
    return recipe


class RecipeTest(unittest.TestCase):
    def test_gives_the_golden_draws(self):
        recipe = load_recipe()
        kinds = set()
        for line in (HERE / "golden_draws.txt").read_text().splitlines():
            if line.startswith("#"):
                continue
            (kind, *arguments), probabilities, expected = (part.split() for part in line.split("|"))
            drawn = recipe[kind]([float(p) for p in probabilities], *map(int, arguments))
            positions = [drawn] if kind == "draw_set" else drawn
            self.assertEqual(positions, [int(position) for position in expected], line)
            kinds.add(kind)
        self.assertEqual(kinds, {"draw_set", "schedule", "flip_coins", "exact_size"})

    def test_gives_its_worked_example(self):
        example = doctest.DocTestParser().get_doctest(PAGE, load_recipe(), "recipe", None, 0)
        self.assertEqual(tuple(doctest.DocTestRunner().run(example)), (0, 2))


if __name__ == "__main__":
    unittest.main()
