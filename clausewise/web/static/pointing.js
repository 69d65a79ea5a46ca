// The sheet on the layout's page is one group of radio buttons. Here its up and down keys keep to their column.
export function followPointing() {
  const sheet = document.querySelector(".sheet");
  if (!sheet) return;
  const tell = () => {
    const label = sheet.querySelector(":checked")?.parentElement;
    document.getElementById("chosen").textContent = label ? `${label.control.dataset.address}: ${label.textContent}` : "";
  };
  sheet.addEventListener("change", tell);
  sheet.addEventListener("keydown", (event) => {
    const step = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    const cell = event.target.closest("td");
    if (!step || !cell) return;
    event.preventDefault();
    const next = sheet.querySelector("table").rows[cell.parentElement.rowIndex + step]?.cells[cell.cellIndex];
    next?.querySelector("input").focus();
    next?.querySelector("input").click();
  });
  sheet.querySelector(":checked")?.focus();
  tell();
}
