package org.gaitsmith.lab.internal.view;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.text.Wording;

/** What the page asks for. Which numbers a kind takes is up to who obeys it. */
record Command(String kind, double[] values) {
    /** @throws IllegalArgumentException unless the text is a kind and finite numbers, in JSON */
    static Command parse(String json) {
        try {
            Command command = new Gson().fromJson(json, Command.class);
            if (command != null
                    && command.kind != null
                    && command.values != null
                    && DoubleStream.of(command.values).allMatch(Double::isFinite)) {
                return command;
            }
        } catch (JsonParseException | IllegalArgumentException malformed) {
            throw new IllegalArgumentException("this is no command", malformed);
        }
        throw new IllegalArgumentException("a command has a 'kind', and finite 'values'");
    }

    /** The values, if there are so many and none is larger than a bound. */
    double[] values(int count, double bound) {
        if (values.length != count || DoubleStream.of(values).anyMatch(value -> Math.abs(value) > bound)) {
            throw new IllegalArgumentException(Wording.quote(kind) + " takes " + Wording.count(count, "number")
                    + " within " + Wording.number(bound));
        }
        return values;
    }

    /** One of the values as an index into so many things. */
    int index(int place, int count) {
        if (place >= values.length
                || values[place] < 0
                || values[place] >= count
                || values[place] != Math.rint(values[place])) {
            throw new IllegalArgumentException(Wording.quote(kind) + " takes an index under " + count);
        }
        return (int) values[place];
    }

    IllegalArgumentException unknown() {
        return new IllegalArgumentException("what is shown now takes no " + Wording.quote(kind));
    }
}
