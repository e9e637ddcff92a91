* The front end of flowmeter.kicad_sch. Parts and nodes have the schematic's names, and a test holds the two together.

* Departures from the nominal values, which tolerance.cir sets: relative, but for the buffer's offset in volts.
.param err_r1=0 err_r2=0 err_r3=0 err_r4=0 err_r7=0 err_c1=0 err_ref=0 buffer_offset=0
.param usb_volts=5

* One circuit for each range of the demodulator. With on=0 the ESP32 has no power.
.subckt bipolar10 in out on=1
X in out front_end r1=100k r2=30k r3=120k on={on}
.ends

.subckt bipolar5 in out on=1
X in out front_end r1=51k r2=43k r3=120k on={on}
.ends

.subckt unipolar5 in out on=1
X in out front_end r1=47k r2=39k r3=180k on={on}
.ends

.subckt front_end DEMOD PRESSURE r1=100k r2=30k r3=120k on=1
R1 DEMOD DIVIDER {r1*(1+err_r1)}
R2 DIVIDER GND {r2*(1+err_r2)}
R3 VREF DIVIDER {r3*(1+err_r3)}
R4 DEMOD VNEG {47k*(1+err_r4)}
C1 DIVIDER GND {2.2u*(1+err_c1)}
D1 DIVIDER 3V3 silicon
D2 GND DIVIDER silicon
R5 DIVIDER BUF_IN 10k
C2 BUF_IN GND 100n
XU1 BUF_IN BUF_OUT 3V3 follower
R6 BUF_OUT PRESSURE 1k
R7 PRESSURE GND {100k*(1+err_r7)}
C3 PRESSURE GND 100n
R8 3V3 VREF 1k
XU2 VREF shunt_reference
R9 3V3 GND 1k
XA1 3V3 regulator on={on}
XU3 VNEG charge_pump on={on}
R10 VNEG GND 10k
D3 VNEG GND schottky
.ends

* The chips are behavioural models of our own, not the makers'.

* A rail-to-rail follower that stops 25 mV short of each rail, with protection diodes at its input.
.subckt follower in out supply
B1 out 0 V = min(max(v(in) + {buffer_offset}, 0.025), max(v(supply) - 0.025, 0))
D1 in supply protection
D2 0 in protection
.ends

.subckt shunt_reference cathode
B1 cathode 0 I = max(v(cathode) - {2.5*(1+err_ref)}, 0) / 0.3
D1 0 cathode protection
.ends

* The regulator cannot sink current, and nothing else on the board loads it: the worst case for an overload.
.subckt regulator out on=1
B1 0 out I = {on} * max(3.3 - v(out), 0) / 0.1
.ends

.subckt charge_pump out on=1
B1 out 0 I = {on} * max(v(out) + {usb_volts}, 0) / 100
.ends

.model silicon D(is=3n n=1.8 rs=1)
.model schottky D(is=100n n=1.05 rs=2)
.model protection D(is=10f n=1 rs=50)
