"""Times the two warm_solve programs in short turns, so that the machine's drift hits both alike.

    alternate.py C_PROGRAM JAVA_COMMAND...
"""
import sys
from statistics import median
from subprocess import PIPE, Popen

PROBLEM = """
wavelength: 1
objects: [{circle: {radius: 0.5}}]
excitation: {plane_wave: {polarization: TM, phi: 180}}
observe: {bistatic: 180}
solver: {method: classic, segments_per_wavelength: 318.3}
"""
PAIRS, WARM_UP, TURNS, SOLVES = 5, 50, 10, 8


def solve(process, count):
    process.stdin.write("\n" * count)
    process.stdin.flush()
    return [float(process.stdout.readline()) for _ in range(count)]


def start(command):
    return Popen([*command, PROBLEM], stdin=PIPE, stdout=PIPE, text=True)


ratios = []
for _ in range(PAIRS):
    with start(sys.argv[1:2]) as c, start(sys.argv[2:]) as java:
        times = {c: [], java: []}
        for process in times:
            solve(process, WARM_UP)
        for _ in range(TURNS):
            for process, measured in times.items():
                # The other's BLAS threads are still spinning during a turn's first solve.
                measured += solve(process, SOLVES)[1:]
    ratios.append(median(times[c]) / median(times[java]))
    print(f"C {median(times[c]):.1f} ms, Java {median(times[java]):.1f} ms, ratio {ratios[-1]:.3f}")
print(f"median ratio {median(ratios):.3f}")
