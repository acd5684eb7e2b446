"""A pymodbus server on a TCP port, in RTU framing or as Modbus TCP, with registers written out from the manuals.

Usage: modbus_server.py PORT 2018|legacy|ebam-abcd|ebam-cdab|ebam-badc|ebam-dcba [tcp]
"""

import struct
import sys

from pymodbus.constants import Endian
from pymodbus.datastore import ModbusServerContext, ModbusSlaveContext, ModbusSparseDataBlock
from pymodbus.framer.rtu_framer import ModbusRtuFramer
from pymodbus.framer.socket_framer import ModbusSocketFramer
from pymodbus.payload import BinaryPayloadBuilder
from pymodbus.server import StartTcpServer


def floats(*values):
    return list(struct.unpack(f">{2 * len(values)}H", struct.pack(f">{len(values)}f", *values)))


def ten(*steps):
    return list(steps) + [0] * (10 - len(steps))


def modern():
    return {
        0x01F4: [1, 0, 1, 4800],
        0x03E5: [1100, 1200, 1300, 2301, 2312, 2323, 17, 0, 1234, 0, 1245, 1, 0, 1, 400, 250, 6, 1500, 2, 3000, 2800, 1700, 500, 100, 0, 1, 1, 4800, 26, 3, 1, 14, 0, 0],
        0x0410: [5, 2, 2290, 2280, 2270, 300, 610, 305, 9, 25, 12, 31, 23, 59, 58, 0],
        0x07D0: ten(200, 250, 315, 400) + ten(3, 6, 12) + ten(1000, 1500, 2000) + ten(1, 2, 4) + ten(2000, 3000, 4000) + ten(30, 100, 300),
    }, {}


def legacy():
    inputs = [0xFF57, 0x5156, 0x7149, 0x8723, 0, 6, 25, 12, 31, 23, 59, 58, 400, 1, 7] + [0] * 10
    return {0: [1, 0x9600, 26, 3, 1, 14, 0, 0, 0, 280, 170, 0x0001, 2, 2, 5, 2, 6, 0, 0, 0, 0]}, {0: inputs + floats(125.5, 124.5, 123.4, 230.1, 231.2, 232.3, 17, 2.5)}


def ebam(order):
    def wide(*values):
        builder = BinaryPayloadBuilder(byteorder=Endian.Little if order in ("badc", "dcba") else Endian.Big, wordorder=Endian.Little if order in ("cdab", "dcba") else Endian.Big)
        for value in values:
            (builder.add_32bit_float if isinstance(value, float) else builder.add_32bit_uint)(value)
        return builder.to_registers()

    def text(words, count):
        return list(struct.unpack(f">{count}H", words.encode().ljust(2 * count, b"\0")))

    return {0: [1, 1]}, {
        0: [1] + wide(123456789, 123456.0) + text("ABCDE", 3),
        100: [2017, 1, 17, 7, 14, 39] + wide(1484666079),  # eight hours west of UTC
        200: [14] + text("U16264", 5) + text("E-BAM PLUS, 82102, R1.1.2", 20) + text("597, 10503-01, R01.0.0", 20),
        1000: wide(1484666079, 16, -3.0, 99999.0, 19.7, 3.01, 1.5, 270.0, 20.7, 28.0, 725.0, 720.5, 610.25, 23.0, 20.0, 25.5, 12.3, 16.7, 6100.0),
        2000: wide(1484665200, 0, 10.0, 15.0, 16.7, 1.5, 270.0, 20.7, 28.0, 725.0, 23.0, 20.0, 12.3, 1),
    }


kind = sys.argv[2]
holding, inputs = modern() if kind == "2018" else legacy() if kind == "legacy" else ebam(kind[5:])
unit = ModbusSlaveContext(hr=ModbusSparseDataBlock(holding), ir=ModbusSparseDataBlock(inputs or {0xFFFF: 0}), zero_mode=True)
StartTcpServer(context=ModbusServerContext(slaves={1: unit}, single=False), address=("127.0.0.1", int(sys.argv[1])), framer=ModbusSocketFramer if sys.argv[3:] == ["tcp"] else ModbusRtuFramer, allow_reuse_address=True)
