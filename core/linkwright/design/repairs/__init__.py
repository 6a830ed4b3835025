"""The least change that makes a chosen solution the only one."""
