"""How a decomposition arose, as text, as JSON and as a picture."""

from typing import TYPE_CHECKING, Any

from ._native import Handle, ask, decode, lib
from ._options import current
from ._stored import Record, cached

if TYPE_CHECKING:
    from ._generic.decomposition import DecompositionOf


class Explanation(Record, kind="Explanation", stored="decomposition"):
    """The factors modulo p, and the tree of types: each node with its key, polygon and share of the index."""

    decomposition: "DecompositionOf[Any, Any, Any]"

    @cached
    def _handle(self) -> Handle:
        return ask(lib.montes_decomposition_explain, self.decomposition._handle, current())

    def to_text(self, *, full: bool = False) -> str:
        """Text for people. Unless `full`, long keys, runs of refinements and trees are shortened."""
        return decode(ask(lib.montes_explanation_to_text, self._handle, bool(full), current()))

    def to_json(self) -> str:
        """The whole tree, as `montes explain --json` prints it."""
        return decode(ask(lib.montes_explanation_to_json, self._handle, current()))

    def to_svg(self) -> str:
        """The tree with its Newton polygons drawn, as `montes explain --svg` writes it."""
        return decode(ask(lib.montes_explanation_to_svg, self._handle, current()))

    def __repr__(self) -> str:
        return self.to_text().rstrip("\n")

    _repr_svg_ = to_svg
