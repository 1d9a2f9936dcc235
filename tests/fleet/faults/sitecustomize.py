"""Fault injection, loaded at start-up by every Python process of a test that enables it.

In a fleet worker, the tower id selects the fault. In any process, binding or connecting a socket to an address other
than 127.0.0.1 is blocked and logged.
"""

import os
import socket
import sys
import time
from pathlib import Path

FAULTS_DIR = Path(os.environ["FAULTS_DIR"])


def _require_loopback(event, arguments):
    if event in ("socket.bind", "socket.connect", "socket.sendto"):
        sock, address = arguments
        if sock.family in (socket.AF_INET, socket.AF_INET6) and address[0] != "127.0.0.1":
            (FAULTS_DIR / f"stray-{os.getpid()}").write_text(f"{event} {address} in {sys.orig_argv}")
            raise PermissionError(address)


def _mark_first_attempt(tower_id):
    try:
        (FAULTS_DIR / tower_id).touch(exist_ok=False)
    except FileExistsError:
        return False
    (FAULTS_DIR / f"{tower_id}.part").write_text(str(os.getpid()))
    (FAULTS_DIR / f"{tower_id}.part").rename(FAULTS_DIR / f"{tower_id}.pid")
    return True


def _inject_faults():
    from checker.fleet import tower_audit

    audit_with, plan = tower_audit.audit_with_pack, tower_audit.plan

    def audit_with_faults(tower, *rest):
        if tower.id == "HANGS" or (tower.id == "HANGS-ONCE" and _mark_first_attempt(tower.id)):
            time.sleep(600)
        if tower.id == "DIES" or (tower.id == "DIES-ONCE" and _mark_first_attempt(tower.id)):
            os._exit(9)
        if tower.id == "RAISES":
            raise ZeroDivisionError
        print("a stray print")
        return audit_with(tower, *rest)

    def plan_with_faults(audit, *rest):
        if audit.tower.id.startswith("NO-PLAN"):
            raise ZeroDivisionError
        return plan(audit, *rest)

    tower_audit.audit_with_pack, tower_audit.plan = audit_with_faults, plan_with_faults


sys.addaudithook(_require_loopback)
if "--multiprocessing-fork" in sys.orig_argv:
    _inject_faults()
