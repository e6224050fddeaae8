"""Drives python-caldav: runs each line of standard input, and answers with `result` as JSON."""
import datetime
import json
import sys
import traceback

import caldav

url, username, password = sys.argv[1:]
scope = {"caldav": caldav, "datetime": datetime}
scope["principal"] = caldav.DAVClient(url, username=username, password=password).principal()

for line in sys.stdin:
    scope["result"] = None
    try:
        exec(json.loads(line), scope)
        print(json.dumps({"result": scope["result"]}), flush=True)
    except Exception:
        print(json.dumps({"error": traceback.format_exc()}), flush=True)
