// A sortable table that builds only the rows in sight, however many it lists.

const ROW_PIXELS = 26;
const SPARE_ROWS = 10;
const MAX_PRINTED_ROWS = 2000;
const naturalOrder = new Intl.Collator("en", { numeric: true }).compare;

// A column has a title, value(item) to sort by (none sorts last) and, optionally, a hint,
// text(value, item), which is set right unless left is true, otherwise(item) for the text where
// there is no value, and decorate(cell, item).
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
    this.caption = table.createCaption();
    for (const column of columns) {
      const cell = this.head.appendChild(element("th", "", column.text && !column.left ? "number" : ""));
      cell.title = column.hint ?? "";
      cell.append(button(column.title, () => this.sortBy(column, this.column === column ? -this.direction : 1)));
    }
    box.addEventListener("scroll", () => this.page === this.pageInSight() || this.render());
    new ResizeObserver(() => this.render()).observe(box);
    for (const type of ["beforeprint", "afterprint"]) {
      addEventListener(type, () => {
        this.printing = type === "beforeprint";
        this.render();
      });
    }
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
        const p = this.column.value(first) ?? null, q = this.column.value(second) ?? null;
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

  pageInSight() {
    return Math.floor(this.box.scrollTop / ROW_PIXELS / SPARE_ROWS);
  }

  render() {
    const cut = this.printing && this.sorted.length > MAX_PRINTED_ROWS;
    this.caption.textContent = cut ? `The first ${plain(MAX_PRINTED_ROWS)} of ${plain(this.sorted.length)} rows` : "";
    if (this.printing) {
      this.body.replaceChildren(...this.sorted.slice(0, MAX_PRINTED_ROWS).map((item) => this.row(item)));
      return;
    }
    this.page = this.pageInSight();
    const first = Math.min(this.sorted.length, Math.max(0, (this.page - 1) * SPARE_ROWS));
    const rows = this.sorted.slice(first, first + Math.ceil(this.box.clientHeight / ROW_PIXELS) + 3 * SPARE_ROWS);
    const gap = (rowCount) => {
      const row = element("tr");
      row.style.height = `${rowCount * ROW_PIXELS}px`;
      return row;
    };
    this.body.replaceChildren(gap(first), ...rows.map((item) => this.row(item)), gap(this.sorted.length - first - rows.length));
    // Columns fit their text and only ever widen, so that they keep still as the rows change.
    const widths = [...this.head.cells].map((cell) => cell.getBoundingClientRect().width);
    widths.forEach((width, i) => { this.head.cells[i].style.minWidth = `${width}px`; });
  }

  row(item) {
    const row = element("tr", "", "row");
    row.setAttribute("aria-selected", item === this.selected);
    row.addEventListener("click", () => this.onSelect(item));
    for (const column of this.columns) {
      const value = column.value(item) ?? null;
      const text = value === null ? column.otherwise?.(item) : column.text?.(value, item) ?? value;
      const cell = row.appendChild(element("td", text, column.text && !column.left ? "number" : ""));
      column.decorate?.(cell, item);
    }
    return row;
  }
}
