// The little that pages need beyond HTML and htmx.

const dialog = document.querySelector('#confirmation');

function askFirst(form, button) {
  const { confirm } = form.dataset;
  const amount = form.elements.namedItem('amount')?.value.trim();
  dialog.querySelector('#question').textContent =
    amount === undefined ? confirm : confirm.replace('{amount}', () => amount);
  dialog.querySelector('[value=yes]').textContent = button?.textContent ?? 'Confirm';
  dialog.returnValue = '';
  dialog.onclose = () => dialog.returnValue === 'yes' && form.submit();
  dialog.showModal();
}

const sending = new Set();

document.addEventListener('submit', (event) => {
  const form = event.target;
  if (form.method !== 'post') return;
  if (form.dataset.confirm || sending.has(form)) event.preventDefault();
  if (form.dataset.confirm) askFirst(form, event.submitter);
  else sending.add(form);
});

// A form may be sent again once it has changed, or its page has been returned to.
window.addEventListener('pageshow', () => sending.clear());
document.addEventListener('input', () => sending.clear());

document.querySelector('.menu-toggle')?.addEventListener('click', ({ currentTarget: button }) => {
  button.setAttribute('aria-expanded', button.getAttribute('aria-expanded') === 'false');
});

async function drawCharts() {
  const figures = document.querySelectorAll('[data-chart]');
  if (figures.length === 0) return;
  const { drawChart } = await import('./charts.js');
  for (const figure of figures) if (figure.childElementCount === 0) drawChart(figure);
}

document.addEventListener('htmx:afterSwap', () => {
  document.querySelector('#offline').hidden = true;
  const added = document.querySelector('[data-added]');
  added?.removeAttribute('data-added');
  added?.querySelector('input:not([type=hidden]), select')?.focus();
  return drawCharts();
});

for (const failure of ['htmx:responseError', 'htmx:sendError']) {
  document.addEventListener(failure, () => {
    document.querySelector('#offline').hidden = false;
  });
}

document.querySelector('[aria-invalid=true]')?.focus();
await drawCharts();
