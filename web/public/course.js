// Gives each playground frame the height of its content.
addEventListener('message', ({ data, source }) => {
  if (data?.type !== 'cnf-playground:height') return;
  for (const frame of document.querySelectorAll('iframe')) {
    if (frame.contentWindow === source) frame.height = String(data.height);
  }
});
