// A sortable table that builds only the rows in sight, however many it lists.

const ROW_PIXELS = 26;
const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

// A column has a title, a width, value(item) to sort by (null sorts last) and, optionally,
// a hint, text(value), and decorate(cell, item).
class Table {
  items = [];
  sorted = [];
  column = null;
  direction = 1;
  selected = null;

  constructor(box, columns, onSelect) {
    Object.assign(this, { box, columns, onSelect });
    const table = box.appendChild(element("table"));
    this.head = table.createTHead().insertRow();
    this.body = table.createTBody();
    for (const column of columns) {
      const cell = this.head.appendChild(element("th", "", column.text ? "number" : ""));
      cell.style.width = column.width ?? "";
      cell.title = column.hint ?? "";
      cell.append(button(column.title, () => this.sortBy(column, this.column === column ? -this.direction : 1)));
    }
    box.addEventListener("scroll", () => this.render());
    new ResizeObserver(() => this.render()).observe(box);
    box.addEventListener("keydown", (e) => {
      const step = { ArrowDown: 1, ArrowUp: -1 }[e.key];
      if (!step) return;
      e.preventDefault();
      const next = this.sorted[this.sorted.indexOf(this.selected) + step];
      if (next) onSelect(next);
    });
  }

  sortBy(column, direction) {
    Object.assign(this, { column, direction });
    this.columns.forEach((other, i) => {
      this.head.cells[i].setAttribute("aria-sort", other !== column ? "none" : direction > 0 ? "ascending" : "descending");
    });
    this.show(this.items);
  }

  show(items) {
    this.items = items;
    this.sorted = [...items];
    if (this.column) {
      this.sorted.sort((first, second) => {
        const p = this.column.value(first), q = this.column.value(second);
        if (p === null || q === null) return (p === null) - (q === null);
        return this.direction * (typeof p === "string" ? naturalOrder(p, q) : p - q);
      });
    }
    this.box.scrollTop = 0;
    this.render();
  }

  select(item) {
    this.selected = item;
    const top = this.sorted.indexOf(item) * ROW_PIXELS;
    const lowest = top + 2 * ROW_PIXELS - this.box.clientHeight;
    if (top >= 0) this.box.scrollTop = Math.min(top, Math.max(lowest, this.box.scrollTop));
    this.render();
  }

  render() {
    const first = Math.min(this.sorted.length, Math.max(0, Math.floor(this.box.scrollTop / ROW_PIXELS) - 5));
    const rows = this.sorted.slice(first, first + Math.ceil(this.box.clientHeight / ROW_PIXELS) + 10);
    const gap = (rowCount) => {
      const row = element("tr");
      row.style.height = `${rowCount * ROW_PIXELS}px`;
      return row;
    };
    this.body.replaceChildren(gap(first), ...rows.map((item) => this.row(item)), gap(this.sorted.length - first - rows.length));
  }

  row(item) {
    const row = element("tr", "", "row");
    row.setAttribute("aria-selected", item === this.selected);
    row.addEventListener("click", () => this.onSelect(item));
    for (const column of this.columns) {
      const value = column.value(item);
      const text = value === null ? "" : column.text?.(value) ?? value;
      const cell = row.appendChild(element("td", text, column.text ? "number" : ""));
      cell.title = text;
      column.decorate?.(cell, item);
    }
    return row;
  }
}
