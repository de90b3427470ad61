"""A table of labelled rows and columns of figures, set on paper."""

from dataclasses import dataclass, field
from itertools import groupby

INDENT = 9


@dataclass
class Line:
    labels: list[str]
    cells: list[str] = field(default_factory=list)
    marker: str = ""
    note: str = ""
    depth: int = 0
    bold: bool = False


class Table:
    """``heads`` has each column's header texts from the top down. Equal neighbours merge into one."""

    def __init__(self, paper, corner, heads, lines):
        self.paper, self.style, self.lines, self.corner = paper, paper.style, lines, corner
        levels = max(map(len, heads))
        self.heads = [(*head, *[""] * (levels - len(head))) for head in heads]
        self.size = self.style.size
        while not self._fit():
            self.size *= 0.95
        self.leading = self.size * 1.2

    def _fit(self):
        """Share out the width, and say whether that leaves the labels enough."""
        paper, beside = self.paper, self.style.language == "beside"
        self.pad = self.size * 0.45

        def widest(texts):
            return max((paper.measure(text, "bold", self.size) + 2 * self.pad for text in texts if text), default=0)

        figures = max(
            widest(cell for line in self.lines for cell in line.cells),
            *(widest(text.split()) / len(span) for level in self._spans() for text, span in level),
            self.size * 4,
        )
        self.marker_width = widest(line.marker for line in self.lines if not line.depth)
        notes = [line.note for line in self.lines if line.note]
        note_width = widest([*notes, "Catatan/"]) if notes else 0
        spare = paper.right - paper.left - self.marker_width - note_width - figures * len(self.heads)
        self.label_width = min(spare / (1 + beside), 170 if beside else spare, self.style.label_width)
        figures += min(45, (spare - self.label_width * (1 + beside)) / len(self.heads))
        self.note_left = paper.left + self.marker_width + self.label_width
        self.edges = [self.note_left + note_width + figures * index for index in range(len(self.heads) + 1)]
        self.right = self.edges[-1] + self.label_width * beside
        return self.label_width >= self.size * 14

    def _spans(self):
        """For each header row, its texts with the columns that they stand over."""
        for level in range(1, len(self.heads[0]) + 1):
            paths = [head[:level] for head in self.heads]
            yield [(path[-1], list(span)) for path, span in groupby(range(len(paths)), paths.__getitem__)]

    def draw(self, next_page):
        if not self.paper.has_room(self.leading * 10):
            next_page()
        self._header()
        for index, line in enumerate(self.lines):
            left, right = self._wrapped(line)
            height = max(len(left), len(right), 1) * self.leading + 2.5
            if not self.paper.has_room(height):
                next_page()
                if self.style.repeats_header:
                    self._header()
            self._line(line, left, right, height)
            self._rule(line, height, index)
            self.paper.y += height
        self.paper.y += self.leading

    def _header(self):
        paper, top = self.paper, self.paper.y
        for level in self._spans():
            spans = []
            for text, span in level:
                left, right = self.edges[span[0]], self.edges[span[-1] + 1]
                spans.append((left, right, len(span), paper.wrap(text, right - left - self.pad, "bold", self.size)))
            height = max(len(texts) for *_, texts in spans) * self.leading + 3
            for left, right, count, texts in spans:
                flush = count == 1 and self.style.rules == "bands"
                x, align = (right - self.pad, 1) if flush else ((left + right) / 2, 0.5)
                for row, text in enumerate(texts):
                    paper.write(x, paper.y + row * self.leading, text, "bold", self.size, align)
                if self.style.rules == "grid":
                    paper.box(left, paper.y, right, paper.y + height)
            paper.y += height
        middle = (top + paper.y - self.leading) / 2 - 1
        beside = self.style.language == "beside"
        corner = self.corner[0] if beside else " / ".join(filter(None, self.corner))
        paper.write(paper.left + self.marker_width + 2, middle, corner, "bold", self.size)
        if beside:
            paper.write(self.right - 2, middle, self.corner[-1], "bold", self.size, 1)
        if self.marker_width:
            paper.write(paper.left + 2, middle, "No.", "bold", self.size)
        if self.edges[0] > self.note_left:
            words = "/ ".join(self.style.words("Catatan | Notes")).split()
            for row, word in enumerate(words, -len(words)):
                x = (self.note_left + self.edges[0]) / 2
                paper.write(x, paper.y + row * self.leading - 3, word, "bold", self.size, 0.5)
        if self.style.rules == "totals":
            paper.box(self.note_left, paper.y, self.edges[-1], paper.y)
        else:
            paper.box(paper.left, top, self.right, paper.y, shaded=True)

    def _wrapped(self, line):
        """The label's lines left of the figures and right of them, each with its face."""
        width = self.label_width - INDENT * (line.depth + 1) - self.pad

        def wrapped(text, face):
            face = "bold" if line.bold else face
            return [(part, face) for part in self.paper.wrap(text, width, face, self.size)]

        first = f"{line.marker} {line.labels[0]}".strip() if line.depth else line.labels[0]
        english = wrapped(line.labels[-1], "italic")
        match self.style.language:
            case "beside":
                return wrapped(first, "plain"), english
            case "stacked" if line.labels[0] != line.labels[1]:
                return wrapped(first, "plain") + english, []
            case "slash" if line.labels[0] != line.labels[1]:
                return wrapped(f"{first} / {line.labels[1]}", "plain"), []
        return wrapped(first, "plain"), []

    def _line(self, line, left, right, height):
        paper, face = self.paper, "bold" if line.bold else "plain"
        drop = {"first": 0, "middle": 0.5, "last": 1}[self.style.figure_line]

        def top(count):
            return paper.y + drop * (height - 2.5 - count * self.leading)

        if not line.depth:
            paper.write(paper.left + 2, top(len(left)), line.marker, face, self.size)
        for row, (text, text_face) in enumerate(left):
            hanging = INDENT * (row > 0 and self.style.figure_line == "last")
            x = paper.left + self.marker_width + 2 + INDENT * line.depth + hanging
            paper.write(x, top(len(left)) + row * self.leading, text, text_face, self.size)
        paper.write((self.note_left + self.edges[0]) / 2, top(1), line.note, "plain", self.size, 0.5)
        for edge, cell in zip(self.edges[1:], line.cells, strict=False):
            overhang = paper.measure(")", face, self.size) * cell.endswith(")")
            paper.write(edge - self.pad + overhang, top(1), cell, face, self.size, 1)
        for row, (text, text_face) in enumerate(right):
            x = self.right - 2 - INDENT * line.depth
            paper.write(x, top(len(right)) + row * self.leading, text, text_face, self.size, 1)

    def _rule(self, line, height, index):
        paper, top = self.paper, self.paper.y
        if self.style.rules == "grid":
            for left, right in zip([paper.left, *self.edges], [*self.edges, self.right], strict=True):
                paper.box(left, top, right, top + height)
        elif self.style.rules == "bands" and index % 2:
            paper.box(paper.left, top, self.right, top + height, shaded=True)
        elif self.style.rules == "totals" and line.cells and (line.bold or not line.labels[0]):
            for left, right in zip(self.edges, self.edges[1:], strict=False):
                paper.box(left + self.pad, top, right, top)
