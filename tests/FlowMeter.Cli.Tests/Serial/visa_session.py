"""Drives the virtual meter on the port that is named, as a lab's script would drive any bench instrument."""
import json
import sys

import pyvisa

meter = pyvisa.ResourceManager("@py").open_resource(
    f"ASRL{sys.argv[1]}::INSTR", baud_rate=115200, read_termination="\n", write_termination="\n", timeout=120_000)
seen = {"identity": meter.query("*IDN?")}
meter.write("*RST;*CLS")
meter.write("SIM:HEAD 79.63mm;VALV ON;WAIT 30")
seen["re"], seen["f"] = meter.query_ascii_values("MEAS:REYN?;FRIC?", separator=";")
meter.write("POIN:REC")
seen["point"] = json.loads(meter.query("POIN:DATA? 1"))
meter.write("NO:SUCH:COMMAND")
seen["status"] = [meter.query(query) for query in ("*ESR?", "SYST:ERR?", "SYST:ERR?")]
meter.close()
print(json.dumps(seen))
