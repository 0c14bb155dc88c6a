"""Usage: scipy_assignment.py N (minimize | maximize), with an N x N matrix of doubles on standard input.

Prints SciPy's optimum and its seconds, which leave out reading the matrix.
"""
import json
import math
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

size = int(sys.argv[1])
matrix = numpy.frombuffer(sys.stdin.buffer.read()).reshape(size, size).copy()
start = time.perf_counter()
rows, columns = linear_sum_assignment(matrix, maximize=sys.argv[2] == "maximize")
seconds = time.perf_counter() - start
print(json.dumps({"value": math.fsum(matrix[rows, columns]), "seconds": seconds}))
