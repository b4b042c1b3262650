"""Chromium, driven through chromedriver's WebDriver protocol on this machine's loopback."""

import base64
import json
import os
import re
import shutil
import subprocess
from contextlib import contextmanager
from http.client import HTTPConnection

CHROMIUM, DRIVER = shutil.which("chromium"), shutil.which("chromedriver")
TAB, ENTER = "\ue004", "\ue007"

_OPTIONS = [
    "--headless",
    "--disable-gpu",
    "--disable-dev-shm-usage",
    "--disable-background-networking",
    "--disable-component-update",
    "--host-resolver-rules=MAP * ~NOTFOUND",
    *(["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []),
]


class Browser:
    def __init__(self, port):
        self._port, self._path = port, "/session"
        wanted = {
            "goog:chromeOptions": {"binary": CHROMIUM, "args": _OPTIONS},
            "goog:loggingPrefs": {"browser": "ALL", "performance": "ALL"},
        }
        self._path += "/" + self.ask("", capabilities={"alwaysMatch": wanted})["sessionId"]

    def ask(self, path, method="POST", /, **body):
        connection = HTTPConnection("127.0.0.1", self._port, timeout=300)
        connection.request(method, self._path + path, json.dumps(body))
        response = connection.getresponse()
        value = json.load(response)["value"]
        connection.close()
        if response.status != 200:
            raise RuntimeError(value["message"])
        return value

    def tool(self, command, **parameters):
        """Call the developer tools."""
        return self.ask("/goog/cdp/execute", cmd=command, params=parameters)

    def open(self, address, width=1100, scripts=True):
        self.ask("/url", url="about:blank")
        self.log("performance"), self.log("browser")
        screen = {"width": width, "height": 800, "deviceScaleFactor": 1, "mobile": False}
        self.tool("Emulation.setDeviceMetricsOverride", **screen)
        self.tool("Emulation.setScriptExecutionDisabled", value=not scripts)
        self.ask("/url", url=address)

    def value(self, expression):
        """Evaluate JavaScript, even where the page's own is switched off."""
        answer = self.tool("Runtime.evaluate", expression=expression, returnByValue=True)
        if "exceptionDetails" in answer:
            raise RuntimeError(answer["result"]["description"])
        return answer["result"].get("value")

    def each(self, selector, expression):
        """Evaluate an expression in `e` for each element that is displayed."""
        found = f"[...document.querySelectorAll({json.dumps(selector)})]"
        return self.value(f"{found}.filter(e => e.checkVisibility()).map(e => {expression})")

    def texts(self, selector):
        texts = self.each(selector, "e.innerText ?? e.textContent")
        return [" ".join(each.split()) for each in texts]

    def press(self, keys):
        steps = [{"type": kind, "value": key} for key in keys for kind in ("keyDown", "keyUp")]
        self._act({"type": "key", "id": "keyboard", "actions": steps})

    def touch(self, selector):
        """Put a finger on the middle of the first such element, whatever lies on top there."""
        middle = "(e.scrollIntoView({block: 'center'}), e.getBoundingClientRect().toJSON())"
        box = self.value(f"(e => {middle})(document.querySelector({json.dumps(selector)}))")
        x, y = round(box["x"] + box["width"] / 2), round(box["y"] + box["height"] / 2)
        presses = [{"type": kind, "button": 0} for kind in ("pointerDown", "pointerUp")]
        steps = [{"type": "pointerMove", "x": x, "y": y}, *presses]
        finger = {"type": "pointer", "id": "finger", "parameters": {"pointerType": "touch"}}
        self._act({**finger, "actions": steps})

    def log(self, kind):
        return [each["message"] for each in self.ask("/se/log", type=kind)]

    def requested(self):
        events = (json.loads(each)["message"] for each in self.log("performance"))
        sent = (each["params"] for each in events if each["method"] == "Network.requestWillBeSent")
        return [each["request"]["url"] for each in sent]

    def pdf(self, pages=""):
        printed = self.tool("Page.printToPDF", preferCSSPageSize=True, pageRanges=pages)
        return base64.b64decode(printed["data"])

    def _act(self, source):
        self.ask("/actions", actions=[source])
        self.ask("/execute/async", script="setTimeout(arguments[0], 50)", args=[])


@contextmanager
def running():
    with subprocess.Popen([DRIVER, "--port=0"], stdout=subprocess.PIPE, text=True) as driver:
        try:
            ports = (re.search(r"successfully on port (\d+)", line) for line in driver.stdout)
            browser = Browser(int(next(filter(None, ports))[1]))
            try:
                yield browser
            finally:
                browser.ask("", "DELETE")
        finally:
            driver.terminate()
