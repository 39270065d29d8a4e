# Protobuf messages to structs.

decode(type::Type{<:Message}, bytes::Vector{UInt8}) = decode(nameof(type), bytes)::type

function decode(name::Symbol, bytes::Vector{UInt8})
    type, fields = getfield(Messages, name), FIELDS[name]
    values = Any[default_value(field, fieldtype(type, i)) for (i, field) in enumerate(fields)]
    io = IOBuffer(bytes)
    while !eof(io)
        tag = read_varint(io)
        wire = Int(tag & 7)
        value = read_value(io, wire)
        i = findfirst(field -> field.number == tag >> 3, fields)
        i === nothing && continue
        field = fields[i]
        if !field.repeated
            values[i] = native_value(field, value)
        elseif wire == wire_type(field)
            push!(values[i], native_value(field, value))
        else
            packed = IOBuffer(value::Vector{UInt8})
            while !eof(packed)
                push!(values[i], native_value(field, read_value(packed, wire_type(field))))
            end
        end
    end
    name === :Solution && push!(values, bytes)
    return type(values...)
end

function default_value(field::Field, @nospecialize(type))
    field.repeated && return type()
    field.optional && return nothing
    return native_value(field, wire_type(field) == DELIMITED ? UInt8[] : UInt64(0))
end

function native_value(field::Field, value::Union{UInt64,Vector{UInt8}})
    kind = field.kind
    kind === :message && return decode(field.type, value::Vector{UInt8})
    kind === :string && return String(value::Vector{UInt8})
    kind === :double && return reinterpret(Float64, value::UInt64)
    kind === :bool && return value != 0
    kind === :uint32 && return Int(value::UInt64)
    kind === :enum || return value
    for (name, number) in ENUMS[field.type]
        number == value && return name
    end
    return string(value)
end

Base.:(==)(a::Message, b::Message) = typeof(a) === typeof(b) && to_bytes(a) == to_bytes(b)

Base.hash(message::Message, seed::UInt) = hash(to_bytes(message), seed)
