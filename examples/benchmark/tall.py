#!/usr/bin/env python3
"""Writes noisy points of a torus as CSV, for trials beyond memory: tall.py FILE ROWS"""
import sys
from pathlib import Path

import numpy as np

sys.dont_write_bytecode = True
import workloads

if __name__ == "__main__":
    workloads.write(Path(sys.argv[1]), workloads.torus(np.random.default_rng(0), int(sys.argv[2])))
