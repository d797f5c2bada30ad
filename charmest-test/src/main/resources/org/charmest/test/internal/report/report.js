// The HTML report: the events are in the page itself.

for (const line of byId('events').textContent.split('\n')) {
  if (line.trim()) page.results.add(JSON.parse(line));
}
page.showWhatMatters();
