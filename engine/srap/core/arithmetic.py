"""Arithmetic on arrays that several studies share."""

import numpy as np


def ratio(top: np.ndarray, bottom: np.ndarray | float) -> np.ndarray:
    """NaN where there is nothing to divide by."""
    return np.divide(top, bottom, out=np.full(np.shape(top), np.nan), where=np.asarray(bottom) > 0)
