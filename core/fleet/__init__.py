"""Vehicles, their hours on duty, changes to them, and the fleet that a log shows."""
