"""As much of an ArcGIS feature service as QGIS needs, on loopback."""

import json
import threading
from contextlib import contextmanager
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

from qgis.core import QgsVectorLayer

from risk_allocation.tests.layers import UTM, X, Y

_CRS = {"wkid": int(UTM[5:])}
_DESCRIPTION = {
    "name": "calls",
    "type": "Feature Layer",
    "geometryType": "esriGeometryPoint",
    "objectIdField": "OBJECTID",
    "extent": {"xmin": X, "ymin": Y, "xmax": X + 1e4, "ymax": Y + 1e4, "spatialReference": _CRS},
    "fields": [
        {"name": "OBJECTID", "type": "esriFieldTypeOID"},
        {"name": "called", "type": "esriFieldTypeDate"},
    ],
}


@contextmanager
def feature_service(milliseconds, failing=()):
    """Yield a layer with a call at each moment. A page with a `failing` id gives an error."""

    def feature(number):
        return {
            "attributes": {"OBJECTID": number, "called": milliseconds[number - 1]},
            "geometry": {"x": X + 1 + number * 37 % 9973, "y": Y + 1 + number * 101 % 9973},
        }

    def answer(asked):
        if "returnIdsOnly" in asked:
            ids = list(range(1, len(milliseconds) + 1))
            return {"objectIdFieldName": "OBJECTID", "objectIds": ids}
        if "objectIds" not in asked:
            return _DESCRIPTION
        ids = [int(each) for each in asked["objectIds"].split(",")]
        if set(ids) & set(failing):
            return {"error": {"code": 500, "message": "Unable to complete operation."}}
        return {"geometryType": "esriGeometryPoint", "features": [*map(feature, ids)]}

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            sent = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
            body = json.dumps(answer(dict(parse_qsl(sent or urlsplit(self.path).query))))
            self.send_response(200)
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            self.wfile.write(body.encode())

        def do_POST(self):
            self.do_GET()

        def log_message(self, *_):
            pass

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/FeatureServer/0"
        try:
            yield QgsVectorLayer(f"crs='{UTM}' url='{url}'", "calls", "arcgisfeatureserver")
        finally:
            server.shutdown()
