// Says why the app cannot work here, if it cannot. It is a classic script in ES5, since it has to run where modules do
// not. The sentences are in index.html.
(function () {
  var fromFile = location.protocol === 'file:';
  var obstacles = {
    // Popovers are the newest feature that the app needs, in every browser.
    'old-browser': !(HTMLElement.prototype.showPopover && Array.prototype.toSorted && window.Worker),
    'from-file': fromFile,
    // A frame without an origin may start no worker.
    sandboxed: !fromFile && window.origin === 'null',
  };
  for (var name in obstacles) {
    var sentence = obstacles[name] && document.getElementById(name);
    if (!sentence) continue;
    sentence.hidden = false;
    document.getElementById('not-started').hidden = true;
    document.documentElement.setAttribute('data-obstacle', name);
    return;
  }
})();
