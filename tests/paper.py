"""Twente's figures in van Lieshout, "Resource Allocation Based on Past Incident Patterns"."""

LISTED = [168.9, 163.2, 141.4, 87.8, 75.3, 73.8, 68.6, 63.9, 52.8, 49.2, 48.5, 46.2, 41.4, 38.4]
# The 15th risk follows from the paper's highest load; the rest are only known to be smaller.
RISKS = [*LISTED, 36.2, *range(30, 2, -2)]

ORDER_OF_54 = [1, 2, 3, 4, 1, 2, 5, 6, 3, 7, 8, 1, 2, 9, 10, 11, 3, 12, 4, 1, 13, 2, 14, 5, 6]
VEHICLES_OF_39 = [3, 3, 3, 2, 2, 2, 2] + [1] * 22
ORDER_OF_200_STAFF = [1] * 6 + [2] * 6 + [3] * 6 + [4] * 6 + [1] * 2
