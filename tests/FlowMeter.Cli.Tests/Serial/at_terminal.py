"""Usage: at_terminal.py TEXT KEYS [TEXT KEYS ...] -- COMMAND...

Runs a command in a pseudo-terminal, waits for each text and then types its keys. Prints the screen and how the command ended.
"""
import fcntl
import os
import select
import subprocess
import sys
import termios
import time

split = sys.argv.index("--")
steps, command = sys.argv[1:split], sys.argv[split + 1:]
master, slave = os.openpty()
before = termios.tcgetattr(slave)
child = subprocess.Popen(command, stdin=slave, stdout=slave, stderr=slave, env={**os.environ, "TERM": "xterm"},
                         start_new_session=True, preexec_fn=lambda: fcntl.ioctl(0, termios.TIOCSCTTY, 0))
screen = b""
typed_at = 0


def wait_until(condition, what):
    global screen
    deadline = time.monotonic() + 120
    while not condition():
        if time.monotonic() > deadline:
            child.kill()
            sys.exit(f"Gave up waiting for {what}: {screen!r}")
        if select.select([master], [], [], 0.02)[0]:
            screen += os.read(master, 4096)


for text, keys in zip(steps[::2], steps[1::2]):
    wait_until(lambda: text.encode() in screen[typed_at:], repr(text))
    wait_until(lambda: not termios.tcgetattr(slave)[3] & termios.ECHO, "the terminal's own echo to go off")
    typed_at = len(screen)
    os.write(master, keys.encode())

wait_until(lambda: child.poll() is not None, "the end")
print(screen.decode(errors="replace"))
print(f"exit {child.returncode}, terminal {'restored' if termios.tcgetattr(slave) == before else 'changed'}")
